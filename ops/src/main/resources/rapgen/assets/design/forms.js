// A form with data-send goes to that route as a form, and the answer says which page comes next. Its file inputs go with
// it in base64; one with data-upload is first put into a logical unit.
import { ask, notice, post } from "../controls.js";
import { byId, el, sentence } from "./elements.js";

const PIECE = 2 << 20;
const LARGEST_ATTACHED = 1.5 * (1 << 20);
const HANDED_ON = "rapgen-done";

function base64(file) {
  if (file.size > LARGEST_ATTACHED) throw new Error(`${file.name} is larger than 1.5 MB, which is too much for this.`);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. If it has changed, choose it again.`));
    reader.readAsDataURL(file);
  });
}

export async function fieldsOf(form) {
  const fields = new URLSearchParams();
  for (const [name, value] of new FormData(form)) {
    // An input for several files, with none chosen, gives one that has no name.
    if (value instanceof File && !value.name && form.elements[name].multiple) continue;
    if (value instanceof File) fields.append(`${name}Name`, value.name);
    fields.append(name, value instanceof File ? await base64(value) : value);
  }
  return fields;
}

export async function uploadInPieces(route, name, file) {
  const query = new URLSearchParams({ file: name });
  for (let from = 0, more = true; more; from += PIECE) {
    more = from + PIECE < file.size;
    query.set("more", more);
    if (from) notice(`Uploading: ${Math.round((100 * from) / file.size)} %`);
    query.set("id", (await post(`${route}?${query}`, file.slice(from, from + PIECE))).id);
  }
}

/** Afterwards the form names the file in its unit, so that a second try does not upload it again. */
async function upload(form, file) {
  const name = `${form.querySelector("[data-unit]").value}/${file.name}`;
  await uploadInPieces("/api/design/uploads", name, file);
  form.elements.data.value = name;
  form.querySelector("[data-upload]").value = "";
}

/** Sends the form once for each file. One that fails stops none of the others, and the same page then tells of all. */
async function sendEach(form, files) {
  const notes = [];
  let count = 0;
  form.elements.shortname.value = "";
  for (const file of files) {
    try {
      notice(`Reading ${file.name}`);
      await upload(form, file);
      const done = await post(form.dataset.send, await fieldsOf(form));
      if (done) count++;
      notes.push(...(done?.notes ?? []).map((note) => `${file.name}: ${note}`));
    } catch (failure) {
      notes.push(`${file.name} was not imported: ${failure.message}`);
    }
  }
  return { message: `Imported ${count} of ${files.length} files.`, notes, go: location.pathname + location.search };
}

/** Runs a form's work once at a time, and shows at the form why it failed. */
export async function working(form, work) {
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  form.querySelector(":scope > .refusal")?.remove();
  try {
    await work();
  } catch (failure) {
    if (form.matches(".stack")) {
      form.append(el("p.fault.message.refusal", { role: "alert" }, sentence(failure.message)));
      form.lastChild.scrollIntoView({ block: "nearest" });
    } else notice(failure.message, true);
  } finally {
    form.ariaBusy = null;
  }
}

/** Goes to the page that an answer names, which shows the answer's message and notes. */
export function goOn(done) {
  sessionStorage.setItem(HANDED_ON, JSON.stringify(done));
  if (done.go === location.pathname + location.search) location.reload();
  else location.assign(done.go);
}

addEventListener("submit", (event) => {
  const form = event.target;
  const { send, confirm } = form.dataset;
  if (!send) return;
  event.preventDefault();
  working(form, async () => {
    if (confirm && (await ask(confirm, { yes: `Yes, ${event.submitter.textContent.trim().toLowerCase()}` })) === null) return;
    const files = [...(form.querySelector("[data-upload]")?.files ?? [])];
    if (files.length === 1) await upload(form, files[0]);
    const done = files.length > 1 ? await sendEach(form, files) : await post(send, await fieldsOf(form));
    if (done !== null) goOn(done);
  });
});

const done = JSON.parse(sessionStorage.getItem(HANDED_ON));
if (done) {
  sessionStorage.removeItem(HANDED_ON);
  notice(done.message);
  byId("main").prepend(...done.notes.map((note) => el("p.warning.message", {}, sentence(note))));
}
