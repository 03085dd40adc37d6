// Function 94: shows what a parameter table would change, and then changes just that.
import { post } from "../controls.js";
import { button, byId, el, table } from "./elements.js";
import { fieldsOf, working } from "./forms.js";

const form = byId("table");

async function send(fields) {
  byId("changes").replaceChildren();
  const answer = await post(form.dataset.route, fields);
  if (answer === null) return;
  if (!answer.changes.length) return byId("changes").append(el("p.card", {}, "The definitions already agree with the table."));
  const apply = () => working(form, () => send(new URLSearchParams([...fields, ["apply", answer.plan]])));
  const rows = answer.changes.map((change) => [change.file, change.field, change.key, change.from, change.to]);
  const end = answer.applied ? [el("span.state.done", {}, "These changes are saved")] : [el("p.faint", {}, "Nothing is changed yet."), button("Make these changes", apply, { className: "primary" })];
  byId("changes").append(el("section.card.flush", {}, table(["File", "Field", "Key", "From", "To"], rows), el("div.row.paging", {}, end)));
}

form.onsubmit = (event) => {
  event.preventDefault();
  working(form, async () => send(await fieldsOf(form)));
};
