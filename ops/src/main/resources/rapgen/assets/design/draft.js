// The definition that is being edited. It is held as a text and, while forms change it, as values that the server fits
// into that text. The text changes only when it is typed in or saved, so a value that comes back has its comment again.
import { post } from "../controls.js";

export class Draft {
  #base;
  #formsChanged = false;
  #edits = 0;
  #savedEdits = 0;

  /** Undefined leaves the password as it is, and "" takes it off. */
  newPassword;

  constructor(view, changed) {
    this.changed = changed;
    this.#take(view);
    this.root = { path: [], get: () => this.value, set: (value) => this.#edit(() => ((this.value = value), (this.#formsChanged = true))) };
  }

  get isNew() {
    return this.version === "new";
  }

  get isUnsaved() {
    return this.#edits !== this.#savedEdits;
  }

  type(text) {
    this.#edit(() => ((this.text = this.#base = text), (this.#formsChanged = false)));
  }

  setPassword(password) {
    this.#edit(() => (this.newPassword = password));
  }

  /** Resolves to null if the draft was edited meanwhile, or a password was not given. */
  async send(action, more = {}, saves = false) {
    const edits = this.#edits;
    const fields = { path: this.path, version: this.version, text: this.#base, ...(this.#formsChanged && { value: JSON.stringify(this.value) }), ...more };
    const answer = await post(`/api/design/${action}`, new URLSearchParams(fields));
    return edits === this.#edits || saves ? answer : null;
  }

  /** Brings the text and the values into step, and resolves to the problems. */
  async check() {
    const view = await this.send("check");
    if (view === null) return null;
    this.text = view.text;
    this.notes = view.notes;
    if (!this.#formsChanged) this.value = view.value;
    return view.problems;
  }

  /** Resolves to whether it was saved. The page must take no edits meanwhile. */
  async save() {
    const view = await this.send("save", this.newPassword === undefined ? {} : { newPassword: this.newPassword }, true);
    if (view === null) return false;
    this.newPassword = undefined;
    this.takeSaved(view);
    return true;
  }

  takeSaved(view) {
    this.#take(view);
    if (this.newPassword === undefined) this.#savedEdits = this.#edits;
  }

  #take(view) {
    Object.assign(this, { path: view.path, version: view.version, text: view.text, value: view.value });
    this.#base = view.text;
    this.#formsChanged = false;
  }

  #edit(change) {
    change();
    this.#edits++;
    this.changed();
  }
}
