// Shows what the server says of a draft: its problems where they lie, and its preview.
import { button, byId, el, sentence, table } from "./elements.js";

const leadsTo = (path, at) => path.every((step, index) => step === at[index]);

/** Marks each problem at the innermost control that holds its value. One in the text is marked at its line. */
export function markProblems(problems) {
  const panel = byId("panel");
  panel.querySelectorAll(".cause").forEach((old) => old.remove());
  panel.querySelectorAll(".faulty").forEach((old) => old.classList.remove("faulty"));
  panel.querySelectorAll("[aria-invalid]").forEach((old) => old.removeAttribute("aria-invalid"));
  const controls = [...panel.querySelectorAll(".control, .group, .line")].filter((control) => control.path);
  for (const problem of problems) {
    const control = controls.findLast((each) => leadsTo(each.path, problem.at));
    if (!control) continue;
    const row = control.path.length ? problem.row : problem.line;
    if (control.matches(".control")) {
      control.querySelector(".gutter")?.children[Math.max(row, 1) - 1]?.classList.add("faulty");
      control.querySelector("input, select, textarea").ariaInvalid = "true";
    }
    control.append(el("p.cause.message", {}, row && control.querySelector(".gutter") ? `Line ${row}: ${problem.message}` : sentence(problem.message)));
    control.closest("details")?.setAttribute("open", "");
  }
}

export function listProblems(problems, path, goToLine) {
  const place = (problem) => (problem.file === path ? button(`Line ${problem.line}`, () => goToLine(problem.line), { className: "quiet" }) : `${problem.file}:${problem.line}: `);
  byId("problems").replaceChildren(...problems.map((problem) => el("li.fault.message", {}, problem.file && place(problem), sentence(problem.message))));
  byId("preview")?.classList.toggle("stale", problems.length > 0);
}

function record({ place, values, fault }) {
  const rows = values.map((value) => [[value.field, el("p.faint", {}, value.place)], el(value.faulty ? "span.cause" : "span", {}, value.text), el("code", {}, value.stored)]);
  return el("section.card.flush", {}, el("h2", {}, place), fault ? el("p.empty", {}, sentence(fault)) : table(["Field", "Value", "Stored"], rows));
}

const picture = (png, index) => el("div.picture", {}, el("img", { src: `data:image/png;base64,${png}`, alt: `Page ${index + 1}. "As text" gives its words.` }));

export function showPreview({ pages = [], pictures = [], records = [], warnings = [], fault = "", hint = "There is nothing to show." }) {
  const asText = byId("as-text");
  if (asText) asText.hidden = !pictures.length;
  const typeset = pictures.length > 0 && !asText.firstChild.checked;
  const parts = [
    fault && el("p.fault.message", {}, sentence(fault)),
    ...warnings.map((warning) => el("p.warning.message", {}, sentence(warning))),
    ...(typeset ? pictures.map(picture) : []),
    !typeset && pages.length > 0 && el("div.paper", {}, pages.map((page) => el("div.sheet", {}, el("pre", {}, page)))),
    ...records.map(record),
  ].filter(Boolean);
  const widest = Math.max(1, ...pages.flatMap((page) => page.split("\n")).map((line) => line.length));
  byId("preview").style.setProperty("--columns", widest);
  byId("preview").replaceChildren(...(parts.length ? parts : [el("p.card.faint", {}, hint)]));
}
