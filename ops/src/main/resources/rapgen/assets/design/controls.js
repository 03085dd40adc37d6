// Makes the controls for a definition's keys from its JSON Schema. "redraw" is called when the controls themselves change.
import { button, codeBox, el, group, option, tick } from "./elements.js";
import { child, isKeys, item, listOf, spelledOut } from "./slots.js";

/** Keys that hold statements or text of several lines, by their path without positions. */
const CODE = /^(calc(\/\w+)?|select|only|query|help|letter|(letter\/)?versions|heading|address|footing|(levels\/)?closing|variants\/\w\/(calc|only)|fields\/help|(deliver|printers)\/text)$/;
const NAMES_A_FIELD = /^(columns\/field|burst\/to|(group-totals\/)?totals\/(field|of)|(across|charts)\/of|highlight\/fields|levels\/order)$/;

/** The keys of a list's item that are always shown. The others are under "More". */
const FIRST = {
  fields: ["name", "format", "title"],
  columns: ["field", "title", "format"],
  levels: ["by", "heading", "total-text", "order", "top"],
  deliver: ["printer", "to", "format"],
  entries: ["text", "program", "selector"],
  "start-data": ["name", "format", "prompt", "default"],
};
/** Keys that hold either a plain value or keys of their own, with what each of the two is called. */
const EITHER = {
  "start-data/default": ["A value", "A calculation"],
  "start-data/choices": ["A list", "A file's field"],
};
const LABELS = { run: "Reports", select: "Condition", calc: "Calculations", free: "Work fields", levels: "Subtotal levels", dlu: "DLU table", at: "Position", empty: "Empty words", having: "Only groups where", as: "Work out", level: "Lowest level" };

const LABELS_WITHIN = { "highlight/as": "Mark as", "highlight/level": "Level", "charts/level": "Level", "charts/of": "Total" };

const labelOf = (key) => LABELS[key] ?? key[0].toUpperCase() + key.slice(1).replaceAll("-", " ");
const shapeOf = (slot) => slot.path.filter((step) => typeof step === "string").join("/");
export const at = (slot, element) => Object.assign(element, { path: slot.path.map(String) });

export function labelled(label, input, hint) {
  return el("div.control", {}, el("label", {}, el("span", {}, label), input), hint && el("small", {}, hint));
}

/** Buttons that move or remove an item of a list. */
export function itemButtons(list, index, change, name) {
  const swap = (other) => () => change(list.with(index, list[other]).with(other, list[index]));
  const one = (sign, text, action, disabled) => button(sign, action, { className: "quiet", ariaLabel: `${text} ${name}`, title: text, disabled });
  return el("div.row", {},
    one("↑", "Move up", swap(index - 1), index === 0),
    one("↓", "Move down", swap(index + 1), index === list.length - 1),
    one("✕", "Remove", () => change(list.toSpliced(index, 1))));
}

export class Controls {
  #opened = new Set();

  constructor(choices, redraw) {
    this.choices = choices;
    this.redraw = redraw;
  }

  /** The controls for some keys of an object. Hints are shown in full, or else only as tooltips. */
  keys(schema, slot, keys, hinted = true) {
    return keys.map((key) => this.of(schema.properties[key], child(slot, key), LABELS_WITHIN[shapeOf(child(slot, key))] ?? labelOf(key), hinted));
  }

  of(schema, slot, label, hinted) {
    const types = listOf(schema.type);
    const isText = types.includes("string") && !isKeys(slot.get());
    let element;
    if (EITHER[shapeOf(slot)]) element = this.#either(schema, slot, label, types);
    else if (types.includes("array") && shapeOf(slot) !== "run" && this.#choicesOf(slot)) element = this.#several(schema, slot, label);
    else if (schema.items && (schema.items.properties || shapeOf(slot) === "run" || (CODE.test(shapeOf(slot)) && (!isText || Array.isArray(slot.get()))))) element = this.#list(schema, slot, label);
    else if (schema.properties && !isText) element = group(label, schema.description, el("div.grid", {}, this.keys(schema, slot, Object.keys(schema.properties), hinted)));
    else if (schema.propertyNames) element = this.#map(schema, slot, label);
    else element = labelled(label, this.#input(schema, slot, types), hinted && schema.description);
    if (element.matches(".group") || element.querySelector("textarea")) element.classList.add("whole");
    return at(slot, element);
  }

  #choicesOf(slot) {
    const shape = shapeOf(slot).replace(/^(deliver|printers)\/format$/, "output-format");
    return this.choices[shape.replace(/^(deliver|printers)\/(?=(printer|style)$)/, "").replace("start-data/choices/file", "file")];
  }

  #several(schema, slot, label) {
    const chosen = () => listOf(slot.get());
    const change = (value) => (wanted) => slot.set(wanted ? [...chosen(), value] : chosen().filter((other) => other !== value));
    const ticks = this.#choicesOf(slot).map(({ value, text }) => tick(text, chosen().includes(value), change(value), { name: `${slot.path.join(".")}.${value}` }));
    return group(label, "", el("div.row.choices", { title: schema.description }, ticks));
  }

  #either(schema, slot, label, types) {
    // Keys without values are not kept in the draft, so the choice is remembered here until one is typed.
    const place = `keys of ${slot.path.join("/")}`;
    const hasKeys = slot.get() === undefined ? this.#opened.has(place) : isKeys(slot.get());
    const onchange = (event) => {
      if (event.target.value === "keys") this.#opened.add(place);
      else this.#opened.delete(place);
      this.#change(slot, undefined);
    };
    const [plain, keyed] = EITHER[shapeOf(slot)];
    const form = el("select", { name: `${slot.path.join(".")}-form`, value: hasKeys ? "keys" : "plain", onchange }, option("plain", plain), option("keys", keyed));
    const inputs = hasKeys ? this.keys(schema, slot, Object.keys(schema.properties), false) : labelled(label, this.#input(schema, slot, types));
    return el("div.grid.whole", {}, labelled(`${label} from`, form), inputs);
  }

  #input(schema, slot, types) {
    const value = slot.get() ?? "";
    const shape = shapeOf(slot);
    const common = { name: slot.path.join("."), title: schema.description };
    const fixed = schema.enum?.filter((choice) => choice !== "yes" && choice !== "no").map((choice) => ({ value: String(choice), text: { true: "Yes", false: "No" }[choice] ?? choice }));
    const choices = this.#choicesOf(slot) ?? fixed;
    if (choices) {
      const all = choices.some((choice) => choice.value === value) || !value ? choices : [...choices, { value, text: value }];
      return el("select", { ...common, value, onchange: (event) => slot.set(event.target.value) }, option(""), all.map((choice) => option(choice.value, choice.text)));
    }
    if (typeof value === "string" && (CODE.test(shape) || value.includes("\n"))) return codeBox(value, slot.set, { ...common, rows: /letter|versions/.test(shape) ? 12 : 2 });
    const isList = types.includes("array");
    const read = (text) => (isList ? text.split(/,(?<!DMS\.R,)/).map((part) => part.trim()).filter(Boolean) : text);
    return el("input", {
      ...common,
      value: listOf(value).join(", "),
      list: NAMES_A_FIELD.test(shape) || /\/by$/.test(shape) ? "field-names" : undefined,
      inputMode: types.includes("integer") ? "numeric" : undefined,
      autocomplete: "off",
      oninput: (event) => slot.set(read(event.target.value)),
    });
  }

  #list(schema, slot, label) {
    // The values change as people type, so each button reads them anew.
    const move = (order) => this.#change(slot, order.map((index) => listOf(slot.get())[index]));
    const order = listOf(slot.get()).map((_, index) => index);
    const lines = order.map((index) => this.#line(schema.items, item(slot, index), [], itemButtons(order, index, move, `${label} ${index + 1}`)));
    const add = () => this.#change(slot, [...listOf(slot.get()), schema.items.type === "object" ? {} : ""]);
    return group(label, schema.description, lines, button("Add", add, { ariaLabel: `Add to ${label}` }));
  }

  #map(schema, slot, label) {
    const all = () => (isKeys(slot.get()) ? slot.get() : {});
    const lines = Object.keys(all()).map((key) => {
      const remove = () => this.#change(slot, Object.fromEntries(Object.entries(all()).filter(([other]) => other !== key)));
      const buttons = el("div.row", {}, button("✕", remove, { className: "quiet", ariaLabel: `Remove ${key}` }));
      return this.#line(schema.additionalProperties, child({ ...slot, keepsEmpty: true }, key), [el("h3.id.whole", {}, key)], buttons);
    });
    const name = el("input", { name: slot.path.join("."), placeholder: schema.propertyNames.examples[0], ariaLabel: `New key of ${label}`, autocomplete: "off" });
    const add = () => name.value.trim() && this.#change(slot, { [name.value.trim()]: schema.additionalProperties.type === "object" ? {} : "", ...all() });
    return group(label, schema.description, lines, el("div.pair", {}, name, button("Add", add, { ariaLabel: `Add to ${label}` })));
  }

  #line(schema, slot, before, buttons) {
    if (!schema.properties) return at(slot, el("div.line", {}, el("div.grid", {}, before, this.of(schema, slot, shapeOf(slot) === "run" ? "Report" : "Value", false)), buttons));
    const own = listOf(schema.type).includes("string") ? spelledOut(slot, schema.required[0]) : slot;
    const keys = Object.keys(schema.properties);
    const first = FIRST[shapeOf(slot)] ?? keys;
    const rest = keys.filter((key) => !first.includes(key));
    const place = slot.path.join("/");
    const given = rest.filter((key) => own.get()?.[key] !== undefined);
    const ontoggle = (event) => (event.target.open ? this.#opened.add(place) : this.#opened.delete(place));
    const more = rest.length > 0 && el("details", { open: this.#opened.has(place), ontoggle },
      el("summary", {}, given.length ? `More: ${given.map((key) => labelOf(key).toLowerCase()).join(", ")}` : "More"),
      el("div.grid", {}, this.keys(schema, own, rest, false)));
    return at(slot, el("div.line", {}, el("div.grid", {}, before, this.keys(schema, own, first, false)), buttons, more));
  }

  #change(slot, value) {
    slot.set(value);
    this.redraw();
  }
}
