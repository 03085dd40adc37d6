// The tabs of a report (functions 01 to 04, 06 and 07).
import { el } from "./elements.js";
import { passwordControls } from "./password.js";
import { ReportFields } from "./report-fields.js";
import { conditionBuilder, sortOrder, totalTicks } from "./report-order.js";
import { child, listOf } from "./slots.js";

export function reportEditor({ draft, schema, controls, redraw, begun }) {
  const [, system, , name] = draft.path.split("/");
  const keys = (...names) => controls.keys(schema, draft.root, names);
  const tab = (id, title, names, draw) => ({ id, name: title, keys: names, draw });
  const isLetter = () => (draft.value.columns === undefined && begun === "letter") || "letter" in draft.value || "versions" in draft.value;
  const fields = new ReportFields(draft, system, redraw, isLetter);
  if (begun) {
    const file = new URLSearchParams(location.search).get("file") ?? controls.choices.file[0]?.value;
    draft.root.set({ name: begun === "letter" ? "New letter" : "New list", ...(file && { file }) });
  }

  const letter = () => keys("versions" in draft.value ? "versions" : "letter");
  const versions = () => ("versions" in draft.value ? keys("version") : el("details", {}, el("summary", {}, "Several versions instead"), el("div.stack", {}, keys("versions", "version"))));
  const sections = () => controls.keys(schema.properties.calc, child(draft.root, "calc"), Object.keys(schema.properties.calc.properties));
  const page = ["heading", "address", "footing", "closing"];
  const options = ["style", "printer", "deliver", "if-empty", "page-length", "max-running", "timeout", "retry", "on-warning", "burst"];
  return {
    title: () => draft.value?.name,
    onward: { textContent: "Send or schedule", href: `/design/${system}/reports/${name.slice(0, 2)}` },
    checked: () => fields.load(),
    hint: () => draft.isNew && draft.value && !isLetterWritten(draft.value) && !listOf(draft.value.columns).length && "Tick some fields, and their pages appear here.",
    tabs: [
      tab("fields", "Fields", ["name", "file"], () => [el("div.grid", {}, keys("name", "file")), isLetter() && letter(), ...fields.ticks()]),
      tab("selections", "Selections", ["select", "start-data"], () => [conditionBuilder(draft, fields, redraw), keys("select", "start-data")]),
      tab("sorting", "Sorting and totals", ["sort", "totals", "levels", "across", "level", "top", "grand-total", "group-totals", "collation"], () =>
        isLetter() ? [sortOrder(draft, fields, redraw, false), keys("top", "collation")] : [sortOrder(draft, fields, redraw, true), totalTicks(draft, fields, redraw), keys("totals", "levels", "across"), el("div.grid", {}, keys("level", "top", "grand-total", "collation")), keys("group-totals")]),
      tab("calculations", "Calculations", ["free", "calc"], () => [keys("free"), sections()]),
      tab("layout", "Layout", ["columns", "letter", "versions", "version", "labels", "carry-forward", "extract", "highlight", "charts", ...page], () => (isLetter() ? [letter(), versions(), keys("labels", ...page)] : keys("columns", "highlight", "charts", ...page, "carry-forward", "extract"))),
      tab("options", "Options", options, () => [keys(...options), passwordControls(draft, "It is asked for at each start, and to open this definition.")]),
    ],
  };
}

const isLetterWritten = (report) => Boolean(report.letter || report.versions);
