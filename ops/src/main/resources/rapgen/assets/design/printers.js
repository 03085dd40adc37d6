// The printer table, or one printer of it. A printer's form has only the keys that its destination can use.
import { at, itemButtons, labelled } from "./controls.js";
import { button, el, group, option } from "./elements.js";
import { child, item, listOf } from "./slots.js";

const SENT = ["format", "encoding", "line-ends", "timeout", "retry-for", "alert-after", "fallback", "fallback-after"];
const PAPER = [...SENT, "banner", "form-feed"];
const FILES = [...SENT, "file-name", "separator", "decimal", "bom"];
const PASSWORD = ["password-file", "password-env"];
const IPP = [...PAPER, "user", "password", ...PASSWORD];

/** By the start of "to". Of a destination's keys, those under "first" are always shown, and the others under "More". */
const DESTINATIONS = {
  "": { text: "Nowhere: it stays in the spool", first: ["form"], keys: [] },
  "mailto:": {
    text: "Mail",
    address: ["Fixed addresses, if any", "ann@example.org,bo@example.org"],
    first: ["recipients", "subject", "format"],
    keys: [...FILES, "recipients", "subject", "text", "body", "cc", "bcc", "reply-to"],
  },
  "folder:": {
    text: "A folder",
    address: ["Folder, counted from the home", "out"],
    first: ["format", "file-name", "replace", "form"],
    keys: [...FILES, "replace", "banner", "form-feed"],
  },
  "sftp://": {
    text: "An SFTP server",
    address: ["User, host and folder", "reports@files.example.org/in"],
    first: ["host-key", "key-file", "password-file", "format", "file-name"],
    keys: [...FILES, "replace", "host-key", "key-file", "key-env", ...PASSWORD],
  },
  "ipp://": {
    text: "A printer, by IPP",
    address: ["Host and path", "laser.example.org/ipp/print"],
    first: ["format", "form"],
    keys: IPP,
  },
  "ipps://": {
    text: "A printer, by IPP with TLS",
    address: ["Host and path", "laser.example.org/ipp/print"],
    first: ["format", "form", "certificate"],
    keys: [...IPP, "certificate"],
  },
  "socket://": {
    text: "A printer, by socket",
    address: ["Host and port", "hall.example.org:9100"],
    first: ["format", "form", "encoding"],
    keys: PAPER,
  },
  "lpd://": {
    text: "A printer, by LPD",
    address: ["Host and queue", "hall.example.org/lp"],
    first: ["format", "form", "encoding"],
    keys: PAPER,
  },
};
const OF_SOME = new Set(Object.values(DESTINATIONS).flatMap(({ keys }) => keys));

const schemeOf = (to = "") => Object.keys(DESTINATIONS).findLast((scheme) => String(to).startsWith(scheme));

export function printersEditor({ draft, schema, controls, redraw }) {
  const query = new URLSearchParams(location.search);
  const table = child(draft.root, "printers");
  const all = () => listOf(table.get());
  const { properties } = schema.properties.printers.items;
  const opened = new Set();
  // An empty table has the default printer without naming it, and a new one must not take its place.
  const add = () => table.set([...(all().length ? all() : [{ name: "$LPT" }]), { name: "" }]);
  if (query.has("add") && draft.value) add();
  const wanted = draft.value
    ? all().findIndex(({ name }) => name === (query.has("add") ? "" : query.get("printer")))
    : -1;

  function changeDestination(slot, scheme) {
    const fits = ([key]) => !OF_SOME.has(key) || DESTINATIONS[scheme].keys.includes(key);
    slot.set(Object.fromEntries(Object.entries(slot.get()).filter(fits)));
    if (Array.isArray(slot.get().format)) child(slot, "format").set(slot.get().format[0]);
    child(slot, "to").set(scheme);
  }

  function address(to, scheme) {
    const [label, placeholder] = DESTINATIONS[scheme].address;
    const oninput = ({ target }) => to.set(scheme + target.value.trim().replace(scheme, ""));
    const value = to.get().slice(scheme.length);
    return at(to, labelled(label, el("input", { name: to.path.join("."), value, placeholder, oninput })));
  }

  function ofDestination(slot, index) {
    const scheme = schemeOf(slot.get().to);
    const { first, keys } = DESTINATIONS[scheme];
    const several = scheme === "mailto:" || Array.isArray(slot.get().format);
    const format = { ...properties.format, type: several ? "array" : "string" };
    const own = (names) => controls.keys({ properties: { ...properties, format } }, slot, names);
    const rest = Object.keys(properties)
      .filter((key) => !["name", "to", ...first].includes(key))
      .filter((key) => !OF_SOME.has(key) || keys.includes(key) || key in slot.get());
    const others = all().filter((other) => other.to && other !== slot.get());
    controls.choices["printers/fallback"] = others.map(({ name }) => ({ value: name, text: name }));
    const ontoggle = ({ target }) => (target.open ? opened.add(index) : opened.delete(index));
    const more = el("div.grid.broad", {}, own(rest));
    return [
      el("div.grid.broad", {}, scheme && address(child(slot, "to"), scheme), own(first)),
      el("details", { open: opened.has(index), ontoggle }, el("summary", {}, "More"), more),
    ];
  }

  function printer(index) {
    const slot = item(table, index);
    const rest = el("div.stack", {}, ofDestination(slot, index));
    // The list itself is not drawn again, so that a choice can be typed.
    const onchange = ({ target }) => {
      changeDestination(slot, target.value);
      rest.replaceChildren(...ofDestination(slot, index));
    };
    const options = Object.entries(DESTINATIONS).map(([scheme, { text }]) => option(scheme, text));
    const name = `${slot.path.join(".")}.destination`;
    const kind = labelled("Output goes to", el("select", { name, value: schemeOf(slot.get().to), onchange }, options));
    return [el("div.grid.broad", {}, controls.keys({ properties }, slot, ["name"]), kind), rest];
  }

  function wholeTable() {
    const order = all().map((_, index) => index);
    const move = (indexes) => {
      table.set(indexes.map((index) => all()[index]));
      redraw();
    };
    const line = (index) => {
      const buttons = itemButtons(order, index, move, `printer ${index + 1}`);
      return at(item(table, index), el("div.line", {}, el("div.stack", {}, printer(index)), buttons));
    };
    const another = button("Add", () => {
      add();
      redraw();
    });
    const printers = group("Printers", "The first is the default.", order.map(line), another);
    return [printers, controls.keys(schema, draft.root, ["attachment-name"])];
  }

  const isOne = () => Boolean(draft.value && all()[wanted]);
  const draw = () => (isOne() ? [at(item(table, wanted), el("div.group", {}, printer(wanted)))] : wholeTable());
  return {
    title: () => (isOne() ? `Printer ${all()[wanted].name ?? ""}` : "The printer table"),
    onward: { textContent: "All printers", href: "/printers" },
    tabs: [{ id: "form", name: "Form", keys: Object.keys(schema.properties), draw }],
  };
}
