// A form with data-api is sent to that route as JSON. It may also have data-confirm (a question to ask first),
// data-body (JSON that goes with its fields), data-done (what to say afterwards), data-show (a secret in the answer to
// show), data-go (where to go next) and data-method.
import { refresh } from "./live.js";

const byId = (id) => document.getElementById(id);
const FLAGS = { true: true, false: false };
let noticeTimer;

export function notice(text, failed = false) {
  const box = byId("notice");
  box.textContent = text.charAt(0).toUpperCase() + text.slice(1);
  box.className = failed ? "failed" : "";
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (box.textContent = ""), failed ? 15000 : 5000);
}

/** Resolves to what was typed, or to null if the answer was no. */
export function ask(text, { yes = "OK", input, value = "" } = {}) {
  const dialog = byId("ask");
  const field = byId("ask-value");
  byId("ask-text").textContent = text;
  byId("ask-yes").textContent = yes;
  byId("ask-no").hidden = input === "text";
  Object.assign(field, { hidden: !input, type: input ?? "text", value, readOnly: input === "text" });
  dialog.returnValue = "no";
  dialog.showModal();
  (input ? field : byId("ask-no")).focus();
  field.select();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      resolve(dialog.returnValue === "yes" ? field.value : null);
      field.value = "";
    };
  });
}

/** A form or a file is sent as it is, and anything else as JSON. */
function encoded(body, passwords) {
  if (body instanceof Blob) return ["application/octet-stream", body];
  if (body instanceof URLSearchParams) {
    return ["application/x-www-form-urlencoded; charset=UTF-8", new URLSearchParams([...body, ...passwords.map((word) => ["passwords", word])])];
  }
  return ["application/json", JSON.stringify(passwords.length ? { ...body, passwords } : body)];
}

/** Calls the API, and asks for each password that it wants. Resolves to null if one was not given. */
export async function post(route, body, method = "POST") {
  const passwords = [];
  for (;;) {
    const [type, content] = encoded(body, passwords);
    const answer = await fetch(route, {
      method,
      headers: { "Content-Type": type, "X-XSRF-TOKEN": document.querySelector("meta[name=csrf]").content },
      body: content,
    }).catch(() => Promise.reject(new Error("The server does not answer.")));
    const json = await answer.json().catch(() => ({}));
    if (answer.ok) return json;
    if (answer.status === 401) throw new Error("You are signed out. Load the page again to sign in.");
    if (!json.password) throw new Error(json.detail ?? `The server answered with status ${answer.status}.`);
    if (json.password === "wrong") passwords.pop();
    const needed = body instanceof URLSearchParams ? `This needs a password: ${json.detail.replace(/ has a password.*/, "")} has one.` : "This needs a password.";
    const question = json.password === "wrong" ? "That is not the password. Try again." : needed;
    const password = await ask(question, { input: "password" });
    if (password === null) return null;
    passwords.push(password);
  }
}

export function bodyOf(form) {
  const given = [...form.elements].filter((field) => field.name && field.value !== "");
  const typed = given.map((field) => [field.name, field.type === "number" ? field.valueAsNumber : (FLAGS[field.dataset.flag] ?? field.value)]);
  return { ...JSON.parse(form.dataset.body ?? "{}"), ...Object.fromEntries(typed) };
}

addEventListener("submit", async (event) => {
  const form = event.target;
  const { api, confirm, done, show, go, method } = form.dataset;
  if (!api) return;
  event.preventDefault();
  if (form.busy) return;
  form.busy = true;
  try {
    const label = event.submitter?.textContent.trim();
    if (confirm && (await ask(confirm, { yes: `Yes, ${label.toLowerCase()}` })) === null) return;
    const answer = await post(api, bodyOf(form), method);
    if (answer === null) return;
    if (go) return location.assign(go.replace("{id}", answer.id));
    form.reset();
    refresh();
    if (show) await ask(done, { input: "text", value: (show === "path" ? location.origin : "") + answer[show] });
    else if (done) notice(done);
  } catch (failure) {
    notice(failure.message, true);
  } finally {
    form.busy = false;
  }
});
