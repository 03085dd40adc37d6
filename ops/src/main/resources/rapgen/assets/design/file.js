// The tabs of a file definition (function 95).
import { notice } from "../controls.js";
import { labelled } from "./controls.js";
import { button, el, group, option } from "./elements.js";
import { Lookups } from "./lookups.js";
import { passwordControls } from "./password.js";
import { listOf } from "./slots.js";

const STORAGE = {
  csv: ["file", "tamos-file", "encoding", "separator", "header", "header-rows", "footer", "total-rows", "decimal", "credit", "empty", "sheet"],
  jsonl: ["file", "tamos-file", "encoding", "decimal", "credit", "empty"],
  records: ["file", "tamos-file", "encoding", "length", "framing", "length-word", "block-word", "length-order", "length-at", "header-bytes", "footer-bytes", "floats", "contiguous", "nibbles", "decimal", "credit"],
  lines: ["file", "tamos-file", "encoding", "decimal", "credit"],
  sql: ["source", "table", "query", "credit"],
  report: ["report", "level"],
  union: ["files"],
};
const ALL_STORAGE = [...new Set(Object.values(STORAGE).flat())];

export function fileEditor({ draft, schema, controls, redraw, begun }) {
  const [, system, , name] = draft.path.split("/");
  const keys = (...names) => controls.keys(schema, draft.root, names);
  const tab = (id, title, names, draw = () => keys(...names)) => ({ id, name: title, keys: names, draw });
  const writesQueries = document.getElementById("editor").dataset.administers === "true";
  let drawnKind;
  if (begun) draft.root.set({ text: "New file", kind: "records", file: "0/data.dat", length: "100", fields: [{ name: "id", format: "6" }] });

  function storage() {
    drawnKind = draft.value.kind;
    const shown = ALL_STORAGE.filter((key) => STORAGE[drawnKind]?.includes(key) || key in draft.value).filter((key) => key !== "query" || writesQueries || key in draft.value);
    return [keys("text", "help", "kind"), el("div.grid", {}, keys(...shown))];
  }

  function byteLayout() {
    const inputs = {
      command: el("select", { name: "command" }, option("DEF", "DEF: all fields anew"), option("REDEF", "REDEF: only new fields"), option("ZERO", "ZERO: remove positions")),
      start: el("input", { type: "number", name: "start", min: 0, value: 0 }),
      order: el("input", { name: "order", placeholder: "All, as listed" }),
      together: el("input", { name: "together", placeholder: "text, 3%" }),
    };
    const apply = async () => {
      try {
        const view = await draft.send("def", Object.fromEntries(Object.entries(inputs).map(([key, input]) => [key, input.value])));
        if (view === null) return;
        draft.root.set(view.value);
        redraw();
        notice(`A record has ${view.value.length} bytes. Save to keep this layout.`);
      } catch (failure) {
        notice(failure.message, true);
      }
    };
    const fields = [labelled("Command", inputs.command), labelled("First byte", inputs.start), labelled("Fields in the record", inputs.order), labelled("Types side by side", inputs.together)];
    return group("Byte positions", "Gives each field its type and position, and the record its length.", el("div.grid", {}, fields), button("Lay out", apply));
  }

  function copyOrDelete() {
    const path = () => el("input", { type: "hidden", name: "path", value: draft.path });
    const to = [labelled("To system", el("input", { name: "system", type: "number", min: 0, max: 99, value: Number(system), required: true })), labelled("As shortname", el("input", { name: "to", maxLength: 2, required: true }))];
    return group("Copy or delete", "A copy is made of what is saved. Deleting leaves the data file.",
      el("form.stack", { "data-send": "/api/design/copy" }, path(), el("div.grid", {}, to), el("button", {}, "Copy")),
      el("form.stack", { "data-send": "/api/design/delete", "data-confirm": `Delete ${draft.path}?` }, path(), el("button.danger", {}, "Delete")));
  }

  const lookups = new Lookups({
    system,
    shortname: name.slice(0, 2).toUpperCase(),
    fields: () => listOf(draft.value.fields),
    send: (route, more) => draft.send(route, more, route.endsWith("/lookups")),
    connected: (view) => {
      draft.takeSaved(view);
      redraw();
      draft.changed();
    },
  });

  function connections() {
    const [list] = keys("connections");
    const hint = el("p.hint", {}, "For a key of several parts. Save its index in the other file first.");
    list.append(el("details", {}, el("summary", {}, "Write one by hand"), hint, list.lastChild));
    return list;
  }

  const access = ["subsystem", "hidden", "active"];
  const fields = tab("fields", "Fields", ["fields"], () => [keys("fields"), draft.value.kind === "records" && byteLayout()]);
  const file = tab("file", "File", ["text", "help", "kind", ...ALL_STORAGE], storage);
  return {
    title: () => `${name.slice(0, 2).toUpperCase()} ${draft.value?.text ?? ""}`,
    onward: { textContent: "New list", href: `/function/01${system}00?file=${name.slice(0, 2).toUpperCase()}` },
    checked: () => {
      const changed = drawnKind !== undefined && drawnKind !== draft.value?.kind;
      if (changed) drawnKind = undefined;
      return changed;
    },
    tabs: [
      ...(begun ? [file, fields] : [fields, file]),
      tab("keys", "Indexes and connections", ["indexes", "connections"], () => [!draft.isNew && lookups.draw("Connect to another file"), connections(), keys("indexes")]),
      tab("reading", "Reading", ["max-age", "min-records", "only", "calc", "on-error", "variants"]),
      tab("access", "Access", access, () => [keys(...access), passwordControls(draft, "Designers need it to open the file, and to design reports that read it."), !draft.isNew && copyOrDelete()]),
    ],
  };
}
