// The editor of any definition: tabs of forms and one of text, checked and previewed as people type.
import { notice, post } from "../controls.js";
import { Controls, labelled } from "./controls.js";
import { Draft } from "./draft.js";
import { button, byId, codeBox, el, sentence } from "./elements.js";
import { fileEditor } from "./file.js";
import "./forms.js";
import { printersEditor } from "./printers.js";
import { reportEditor } from "./report.js";
import { listProblems, markProblems, showPreview } from "./results.js";
import { scheduleEditor } from "./schedule.js";
import { styleEditor } from "./style.js";

const PAUSE_IN_TYPING = 300;
const { path, kind } = byId("editor").dataset;
const query = new URLSearchParams(location.search);
let draft, editor, tabs, tab, timer;
let problems = [];
let previewing = Promise.resolve();
let round = 0;

const textTab = {
  id: "text",
  name: "Text",
  keys: [],
  draw: () => [Object.assign(labelled(path, codeBox(draft.text, (text) => draft.type(text), { name: "yaml", rows: 12 })), { path: [] })],
};

/** Systems and selectors have one form with all their keys. */
function plainEditor({ schema, controls }) {
  const keys = Object.keys(schema.properties ?? {});
  return { tabs: keys.length ? [{ id: "form", name: "Form", keys, draw: () => [el("div.grid.broad", {}, controls.keys(schema, draft.root, keys))] }] : [] };
}

function draw() {
  const focused = [...byId("panel").querySelectorAll("input, select, textarea, button")].indexOf(document.activeElement);
  const asText = el("p.empty", {}, "As it is written now, this definition can be changed as text only.");
  byId("panel").replaceChildren(...(draft.value || tab === textTab ? tab.draw().flat().filter(Boolean) : [asText]));
  byId("panel").querySelectorAll("input, select, textarea, button")[focused]?.focus({ preventScroll: true });
  mark();
}

function mark() {
  const own = problems.filter((problem) => problem.file === path);
  markProblems(own);
  for (const each of tabs) {
    each.button.ariaCurrent = each === tab ? "page" : "false";
    each.button.classList.toggle("faulty", own.some((problem) => each.keys.includes(problem.at[0])));
  }
  const [text, tone] = problems.length ? [`${problems.length} problem${problems.length > 1 ? "s" : ""}`, "failed"] : draft.isUnsaved || draft.isNew ? ["Not saved", "running"] : ["Saved", "done"];
  Object.assign(byId("state"), { textContent: text, className: `state ${tone}` });
  byId("title").textContent = editor.title?.() || path;
  if (editor.onward) Object.assign(byId("onward"), editor.onward, { hidden: draft.isNew });
}

/** Forms and text are two views of one draft, so going from one to the other first brings them into step. */
async function show(wanted) {
  if (wanted === textTab || tab === textTab) await refresh();
  tab = wanted;
  draw();
}

async function goToLine(line) {
  await show(textTab);
  const area = byId("panel").querySelector("textarea");
  const start = area.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start);
  area.previousSibling.children[line - 1]?.scrollIntoView({ block: "center" });
}

async function refresh() {
  clearTimeout(timer);
  const found = await draft.check().catch((failure) => [{ message: failure.message, at: [] }]);
  if (found === null) return;
  if (await editor.checked?.() && tab !== textTab) draw();
  // A report without fields is only just begun, which is nothing to scold about.
  const hint = editor.hint?.();
  problems = hint ? [] : found;
  listProblems(problems, path, goToLine);
  byId("notes").replaceChildren(...(draft.notes ?? []).map((note) => el("p.warning.message", {}, sentence(note))));
  mark();
  if (hint) showPreview({ hint });
  else if (!problems.length && byId("preview")) preview();
}

/** One at a time, and only the latest of those that wait. */
function preview() {
  const own = ++round;
  previewing = previewing.then(async () => {
    if (own !== round) return;
    const answer = await draft.send("preview", Object.fromEntries(new FormData(byId("preview-of")))).catch((failure) => ({ fault: failure.message }));
    if (answer) showPreview(answer);
  });
}

function changed() {
  if (!tab) return;
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE_IN_TYPING);
  Object.assign(byId("state"), { textContent: "Checking", className: "state" });
}

async function save() {
  if (byId("editor").inert) return;
  const focused = document.activeElement;
  byId("editor").inert = true;
  try {
    if (!(await draft.save())) return;
    query.delete("new");
    query.delete("add");
    history.replaceState(null, "", `?${query}`);
    notice(`Saved ${path}.`);
  } catch (failure) {
    notice(`Not saved: ${failure.message}`, true);
    return;
  } finally {
    byId("editor").inert = false;
    focused.focus();
  }
  draw();
  refresh();
}

async function start() {
  const opened = await post("/api/design/open", new URLSearchParams({ path, fresh: query.has("new") }));
  if (opened === null) throw new Error("This needs its password. Load the page again to give it.");
  draft = new Draft(opened.draft, changed);
  const parts = { draft, schema: opened.schema, controls: new Controls(opened.choices, draw), redraw: draw, begun: query.get("new") };
  editor = ({ report: reportEditor, file: fileEditor, style: styleEditor, printers: printersEditor, schedule: scheduleEditor }[kind] ?? plainEditor)(parts);
  await editor.checked?.();
  tabs = [...editor.tabs, textTab];
  tabs.forEach((each) => (each.button = button(each.name, () => show(each))));
  byId("tabs").append(...tabs.map((each) => each.button));
  tab = draft.value ? (tabs.find((each) => each.id === query.get("tab")) ?? tabs[0]) : textTab;
  draw();
  byId("save").onclick = save;
  byId("preview-of")?.addEventListener("input", changed);
  byId("preview-of")?.addEventListener("submit", (event) => event.preventDefault());
  addEventListener("beforeunload", (event) => draft.isUnsaved && event.preventDefault());
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  await refresh();
}

start().catch((failure) => {
  byId("editor").replaceWith(el("p.fault.message", {}, sentence(failure.message)));
  byId("save").parentNode.hidden = true;
});
