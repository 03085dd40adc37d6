// Connects a file to another in one step: suggestions with their counts, and a choice of any two fields.
import { notice, post } from "../controls.js";
import { labelled } from "./controls.js";
import { button, el, group, option, sentence } from "./elements.js";

function inWords({ keys, found, repeated, partial }) {
  const counted = `${found.toLocaleString("en")} of ${keys.toLocaleString("en")} keys match`;
  const several = repeated ? " Some match several records, and a lookup takes the first." : "";
  return `${counted}${partial ? " in the first part of the file" : ""}.${several}`;
}

/** The lookups of one file. "send" posts to a route below them, and "connected" is given it as saved, and the other's shortname. */
export class Lookups {
  #offer;

  constructor({ system, shortname, fields, send, connected }) {
    Object.assign(this, { system, shortname, fields, connected });
    const route = `systems/${system}/files/${shortname}/lookups`;
    this.send = (action, more = {}) =>
      send ? send(route + action, more) : post(`/api/design/${route}${action}`, new URLSearchParams(more));
  }

  /** It fills in when the files have been read, which is done once. */
  draw(heading) {
    const box = el("div.stack.lookups", {}, el("p.hint", {}, "Looking for keys into other files …"));
    const whole = group(heading, "", box);
    this.#offer ??= this.send("/suggest");
    const failed = (text) => {
      this.#offer = undefined;
      box.replaceChildren(el("p.hint", {}, text));
    };
    this.#offer.then(
      (offer) => {
        if (!offer) return failed("Open this tab again to see suggestions.");
        whole.hidden = !offer.files.length;
        box.replaceChildren(...offer.suggestions.map((match) => this.#suggestion(match)), this.#byHand(offer.files));
      },
      (failure) => failed(sentence(failure.message)),
    );
    return whole;
  }

  #suggestion(match) {
    const key = el("p", {}, el("code", {}, `${match.field} → ${match.file}.${match.toField}`));
    const text = el("div", {}, `${match.file} ${match.text}`, key, el("p.hint", {}, inWords(match)));
    const connect = button("Connect", () => this.#connect(match), { ariaLabel: `Connect ${match.file}` });
    return el("div.line.suggestion", {}, text, connect);
  }

  #byHand(files) {
    const select = (name, options) => el("select", { name: `lookup-${name}` }, option(""), options);
    const named = (fields) => fields.map(({ name }) => option(name));
    const field = select("field", named(this.fields()));
    const others = files.map((each) => option(each.shortname, `${each.shortname} ${each.text}`));
    const file = select("file", others);
    const toField = select("to-field", []);
    const count = el("p.hint", { role: "status" });
    const chosen = () => ({ field: field.value, file: file.value, toField: toField.value });
    const connect = button("Connect these", () => this.#connect(chosen()), { disabled: true });
    const showing = (work) => () => work().catch((failure) => count.replaceChildren(sentence(failure.message)));
    const recount = async () => {
      const asked = chosen();
      connect.disabled = Object.values(asked).includes("");
      count.replaceChildren(connect.disabled ? "" : "Counting …");
      const match = !connect.disabled && (await this.send("/count", asked));
      if (match && JSON.stringify(asked) === JSON.stringify(chosen())) count.replaceChildren(inWords(match));
    };
    field.onchange = showing(recount);
    toField.onchange = showing(recount);
    file.onchange = showing(async () => {
      const route = `/api/design/systems/${this.system}/fields`;
      const offers = file.value ? await post(route, new URLSearchParams({ file: file.value })) : null;
      toField.replaceChildren(option(""), ...named(offers?.[0].fields ?? []));
      await recount();
    });
    const choices = [labelled("This field", field), labelled("Leads into", file), labelled("By its field", toField)];
    const form = el("div.group", {}, el("div.grid", {}, choices), count, connect);
    return el("details", {}, el("summary", {}, "Choose the fields yourself"), form);
  }

  async #connect({ field, file, toField }) {
    try {
      const saved = await this.send("", { field, file, toField });
      if (!saved) return;
      this.#offer = undefined;
      notice(`Saved. ${this.shortname} is connected to ${file}.`);
      await this.connected(saved, file);
    } catch (failure) {
      notice(`Not connected: ${failure.message}`, true);
    }
  }
}
