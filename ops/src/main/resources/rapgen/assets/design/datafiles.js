// The page of a unit's data files: uploading, replacing, downloading and deleting.
import { ask, notice, post } from "../controls.js";
import { byId, el, sentence } from "./elements.js";
import { goOn, working } from "./forms.js";

const form = byId("upload-files");
const here = location.pathname + location.search;

/** Asks for the passwords of the definitions that name a file, and says whether they were given. */
async function unlocked(route) {
  return (await post(`${route}/unlock`, new URLSearchParams())) !== null;
}

/** Resolves to the server's answer, or to null if the file was not stored. */
async function store(route, file) {
  if (!(await unlocked(route))) return null;
  notice(`Uploading ${file.name}…`);
  try {
    return await post(route, file, "PUT");
  } catch (failure) {
    if (!failure.message.includes("cannot read the new file")) throw failure;
    const question = `${sentence(failure.message)} Store it all the same? Its reports will fail until the definition fits.`;
    return (await ask(question, { yes: "Yes, store it" })) === null ? null : post(`${route}?check=false`, file, "PUT");
  }
}

/** Each is a route and a file. One that fails does not stop the others. */
async function storeAll(uploads) {
  const stored = [];
  const notes = [];
  for (const [route, file] of uploads) {
    const answer = await store(route, file).catch((failure) => {
      notes.push(`${file.name} was not stored: ${failure.message}`);
      return null;
    });
    if (answer) stored.push(answer.file);
    notes.push(...(answer?.warnings ?? []));
  }
  goOn({ message: stored.length ? `Stored ${stored.join(", ")}.` : "Nothing was stored.", notes, go: here });
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  working(form, async () => {
    const files = [...form.elements.files.files];
    const listed = [...document.querySelectorAll("[data-name]")].map((row) => row.dataset.name);
    const taken = files.map((file) => file.name).filter((name) => listed.includes(name));
    if (taken.length && (await ask(`Replace ${taken.join(", ")}?`, { yes: "Yes, replace" })) === null) return;
    await storeAll(files.map((file) => [form.dataset.route + encodeURIComponent(file.name), file]));
  });
});

async function remove(button) {
  const { delete: route, readers } = button.dataset;
  const harm = readers === "0" ? "" : " The reports that read it will fail.";
  if ((await ask(`${button.ariaLabel}?${harm}`, { yes: "Yes, delete" })) === null || !(await unlocked(route))) return;
  goOn(await post(route, {}, "DELETE"));
}

byId("data-files").addEventListener("click", (event) => {
  const { target } = event;
  if (target.matches("[data-replace]")) {
    const chooser = el("input", { type: "file" });
    chooser.onchange = () => working(form, () => storeAll([[target.dataset.replace, chooser.files[0]]]));
    chooser.click();
  } else if (target.matches("[data-delete]")) {
    working(form, () => remove(target));
  } else if (target.matches("[data-download]")) {
    event.preventDefault();
    working(form, async () => {
      if (await unlocked(target.href)) location.assign(target.href);
    });
  }
});
