// The fields that a report can use: those of its file, of the files connected to it, and its own work fields.
import { notice, post } from "../controls.js";
import { button, byId, el, group, option, tick } from "./elements.js";
import { Lookups } from "./lookups.js";
import { child, isKeys, listOf } from "./slots.js";

export const same = (one, other) => String(one).toLowerCase() === String(other).toLowerCase();

const fieldOfColumn = (column) => column.field ?? column;
const typeOf = (format = "") => (format === "date" ? "date" : format.includes(",") ? "number" : "text");

export class ReportFields {
  #offers = [];
  #loaded;
  #lookups = new Map();
  #searched = new Set();

  constructor(draft, system, redraw, isLetter) {
    Object.assign(this, { draft, system, redraw, isLetter });
    document.body.append(el("datalist", { id: "field-names" }));
  }

  /** Resolves to whether the fields are other ones than before. */
  async load(again = false) {
    const file = String(this.draft.value?.file ?? "").split(",")[0];
    const isOther = again || file !== this.#loaded;
    if (isOther) {
      this.#loaded = file;
      // A file that cannot be read is among the draft's problems already.
      const offers = file ? await this.#fetch(file).catch(() => null) : null;
      if (file !== this.#loaded) return false;
      this.#offers = offers ?? [];
      this.#lookups.clear();
    }
    byId("field-names").replaceChildren(...this.all().map((field) => option(field.name, field.title)));
    return isOther;
  }

  all() {
    return [...this.#offers.flatMap((offer) => offer.fields), ...this.#own()];
  }

  isColumn(name) {
    return listOf(this.draft.value.columns).some((column) => same(fieldOfColumn(column), name));
  }

  /** Adds the READ statements that a connected file's field needs. Selections need them to run before they do. */
  reach(name, beforeSelecting = false) {
    const calc = child(this.draft.root, "calc");
    const sections = beforeSelecting ? ["normal"] : ["normal", "after"];
    const statements = sections.map((section) => child(calc, section).get() ?? "").join("\n");
    const reads = this.#offers.find((offer) => offer.fields.some((field) => same(field.name, name)))?.reads ?? [];
    const isRead = (file, text) => new RegExp(`READR?\\s*\\(\\s*${file}\\b`, "i").test(text);
    if (reads.every((file) => isRead(file, statements))) return;
    const normal = child(calc, "normal");
    const before = (normal.get() ?? "").replace(/([^\n])$/, "$1\n");
    normal.set(before + reads.filter((file) => !isRead(file, before)).map((file) => `READ(${file})\n`).join(""));
  }

  ticks() {
    const list = (fields) => el("div.ticks", {}, fields.map((field) => (this.isLetter() ? this.#place(field) : this.#tick(field))));
    const files = this.#offers.map((offer) =>
      group(`${offer.shortname} ${offer.text}`, [offer.reads.length ? "A connected file." : "", offer.help].join(" ").trim(),
        offer.locked ? button("Give its password", () => this.#unlock(offer.shortname)) : [list(offer.fields), this.#lookupsOf(offer)]));
    return [...files, this.#own().length > 0 && group("The report's own", "", list(this.#own()))];
  }

  /** A search reads the system's data, so it starts by itself only for a new report's file and for one just connected. */
  #lookupsOf({ shortname, fields, reads }) {
    if (this.draft.isNew && !reads.length) this.#searched.add(shortname);
    const search = () => {
      this.#searched.add(shortname);
      this.redraw();
    };
    if (!this.#searched.has(shortname)) return button(`Look up from ${shortname}`, search);
    const connected = async (_saved, other) => {
      this.#searched.add(other);
      await this.load(true);
      this.redraw();
    };
    const bare = () => fields.map(({ name }) => ({ name: name.replace(/^\w\w\./, "") }));
    if (!this.#lookups.has(shortname)) this.#lookups.set(shortname, new Lookups({ system: this.system, shortname, fields: bare, connected }));
    return this.#lookups.get(shortname).draw(`Look up from ${shortname}`);
  }

  #fetch(file) {
    return post(`/api/design/systems/${this.system}/fields`, new URLSearchParams({ file }));
  }

  async #unlock(file) {
    await this.#fetch(file).catch((failure) => notice(failure.message, true));
    await this.load(true);
    this.redraw();
  }

  #own() {
    const own = [...listOf(this.draft.value?.free), ...listOf(this.draft.value?.["start-data"])].filter((field) => isKeys(field) && field.name);
    return own.map((field) => ({ name: field.name, title: field.title ?? field.prompt ?? field.name, format: field.format, type: typeOf(String(field.format)) }));
  }

  #tick(field) {
    const text = [field.title, " ", el("code", {}, field.name), field.help && el("small", {}, field.help)];
    return tick(text, this.isColumn(field.name), (wanted) => {
      const [columns, totals] = ["columns", "totals"].map((key) => child(this.draft.root, key));
      if (wanted) {
        this.reach(field.name);
        columns.set([...listOf(columns.get()), field.name]);
      } else {
        columns.set(listOf(columns.get()).filter((column) => !same(fieldOfColumn(column), field.name)));
        if (listOf(totals.get()).some((total) => same(fieldOfColumn(total), field.name))) totals.set(listOf(totals.get()).filter((total) => !same(fieldOfColumn(total), field.name)));
      }
    }, { name: `field.${field.name}` });
  }

  /** In a letter, a field goes where the cursor is. */
  #place(field) {
    const put = () => {
      const areas = [...byId("panel").querySelectorAll("textarea")];
      const area = areas.includes(this.lastArea) ? this.lastArea : areas[0];
      if (!area) return;
      this.reach(field.name);
      area.setRangeText(`{${field.name}}`, area.selectionStart, area.selectionEnd, "end");
      area.oninput();
      area.focus();
    };
    const noteArea = () => document.activeElement.matches("textarea") && (this.lastArea = document.activeElement);
    return el("div.tick", {}, button(`+ ${field.title}`, put, { className: "quiet", onpointerdown: noteArea }), el("code", {}, field.name), field.help && el("small", {}, field.help));
  }
}
