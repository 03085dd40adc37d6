// Controls that write a report's selections, sort order, subtotals and totals for people who do not know the syntax.
import { notice } from "../controls.js";
import { itemButtons, labelled } from "./controls.js";
import { button, el, group, option, tick } from "./elements.js";
import { same } from "./report-fields.js";
import { child, listOf } from "./slots.js";

const COMPARISONS = { "=": "is", "<>": "is not", ">": "is above, or after", ">=": "is at least", "<": "is below, or before", "<=": "is at most", CONTAINS: "contains" };

const fieldOptions = (fields) => fields.map((field) => option(field.name, `${field.title} (${field.name})`));
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

function constant(field, text) {
  if (field.type === "text") return quoted(text);
  if (field.type === "date" && /^\d{4}-\d\d-\d\d$/.test(text)) return `DATE(${quoted(text)})`;
  if (field.type === "number" && /^-?\d+(\.\d+)?$/.test(text)) return text;
  throw new Error(field.type === "date" ? "Write the date as 2026-12-31." : "Write the number as -1234.50.");
}

export function conditionBuilder(draft, fields, redraw) {
  const name = el("select", { name: "condition-field" }, fieldOptions(fields.all()));
  const comparison = el("select", { name: "comparison" }, Object.entries(COMPARISONS).map(([sign, text]) => option(sign, text)));
  const value = el("input", { name: "condition-value", autocomplete: "off" });
  const add = () => {
    const field = fields.all().find((each) => each.name === name.value);
    if (!field) return;
    try {
      const condition = comparison.value === "CONTAINS" ? `CONTAINS(${field.name}, ${quoted(value.value)})` : `${field.name} ${comparison.value} ${constant(field, value.value.trim())}`;
      const select = child(draft.root, "select");
      const before = String(select.get() ?? "").trim();
      fields.reach(field.name, true);
      select.set(before ? `${/\bOR\b/i.test(before) ? `(${before})` : before} AND ${condition}` : condition);
      redraw();
    } catch (failure) {
      notice(failure.message, true);
    }
  };
  return group("Take only the records where", "", el("div.grid", {}, labelled("Field", name), labelled("Comparison", comparison), labelled("Value", value)), button("Add the condition", add));
}

export function sortOrder(draft, fields, redraw, hasSubtotals) {
  const [sort, levels] = ["sort", "levels"].map((key) => child(draft.root, key));
  const order = listOf(sort.get()).map(String);
  const nameOf = (key) => key.replace(/\s+(DESC|ASC)$/i, "");
  const groupsBy = (level, name) => listOf(level.by).some((by) => same(by, name));
  const isSorted = (level, keys) => keys.some((key) => groupsBy(level, nameOf(key)));

  /** Levels follow the sort order, and go with the last of their fields. */
  const change = (keys, wanted = listOf(levels.get())) => {
    const place = (level) => keys.findIndex((key) => groupsBy(level, nameOf(key)));
    const kept = wanted.filter((level) => isSorted(level, keys) || !isSorted(level, order));
    sort.set(keys);
    levels.set(kept.every((level) => place(level) >= 0) ? kept.toSorted((one, other) => place(one) - place(other)) : kept);
    redraw();
  };
  const lines = order.map((key, index) => {
    const name = nameOf(key);
    const subtotal = (wanted) => change(order, wanted ? [...listOf(levels.get()), { by: name }] : listOf(levels.get()).filter((level) => !groupsBy(level, name)));
    return el("div.line", { path: ["sort", String(index)] },
      el("div.order", {},
        el("span.id", {}, name),
        tick("Descending", /\sDESC$/i.test(key), (down) => change(order.with(index, down ? `${name} DESC` : name))),
        hasSubtotals && tick("Subtotal", listOf(levels.get()).some((level) => groupsBy(level, name)), subtotal, { name: `subtotal.${name}` })),
      itemButtons(order, index, (keys) => change(keys), name));
  });
  const next = el("select", { name: "sort-field" }, fieldOptions(fields.all().filter((field) => !order.some((key) => same(nameOf(key), field.name)))));
  next.ariaLabel = "A field to sort by";
  const add = () => {
    if (!next.value) return;
    fields.reach(next.value);
    change([...order, next.value]);
  };
  return Object.assign(group("Sort by", order.length ? "" : "Without this, records come in the file's order.", lines, el("div.pair", {}, next, button("Sort", add))), { path: ["sort"] });
}

export function totalTicks(draft, fields, redraw) {
  const totals = child(draft.root, "totals");
  const isTotalled = (field) => listOf(totals.get()).some((total) => same(total.field ?? total, field.name));
  const numbers = fields.all().filter((field) => field.type === "number" && (fields.isColumn(field.name) || isTotalled(field)));
  const change = (field) => (wanted) => {
    totals.set(wanted ? [...listOf(totals.get()), field.name] : listOf(totals.get()).filter((total) => !same(total.field ?? total, field.name)));
    redraw();
  };
  const ticks = numbers.map((field) => tick(field.title, isTotalled(field), change(field), { name: `total.${field.name}` }));
  return Object.assign(group("Add up", ticks.length ? "" : "No column holds numbers yet.", el("div.ticks", {}, ticks)), { path: ["totals"] });
}
