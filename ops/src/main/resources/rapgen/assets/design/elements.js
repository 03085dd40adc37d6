// Builds elements. Text is always added as text, never as markup.

export const byId = (id) => document.getElementById(id);

/** The name may have classes, as in "p.faint". Properties with a dash are attributes. */
export function el(name, properties = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  element.append(...children.flat().filter((child) => child || child === 0));
  for (const [key, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    if (key.includes("-") || key === "list") element.setAttribute(key, value);
    else element[key] = value;
  }
  return element;
}

export const button = (text, onclick, properties = {}) => el("button", { type: "button", onclick, ...properties }, text);

export const option = (value, text = value) => el("option", { value }, text);

export const tick = (text, checked, change, properties = {}) =>
  el("label.tick", {}, el("input", { type: "checkbox", checked, onchange: (event) => change(event.target.checked), ...properties }), el("span", {}, text));

export const group = (heading, hint, ...children) => el("div.group", {}, el("h3", {}, heading), hint && el("p.hint", {}, hint), ...children);

export const table = (titles, rows) =>
  el("table", {}, el("thead", {}, el("tr", {}, titles.map((title) => el("th", {}, title)))), el("tbody", {}, rows.map((cells) => el("tr", {}, cells.map((cell) => el("td", {}, cell))))));

/** A message as a sentence. One that starts with a file's name keeps its case. */
export const sentence = (text) => (/^[a-z]+ /.test(text) ? text[0].toUpperCase() + text.slice(1) : text);

/** A text area that grows with its text, beside its line numbers. */
export function codeBox(value, change, properties = {}) {
  const gutter = el("div.gutter", { "aria-hidden": "true" });
  const area = el("textarea", { value, wrap: "off", spellcheck: false, autocapitalize: "off", ...properties });
  const fit = () => {
    const lines = area.value.split("\n").length;
    area.rows = Math.max(lines, properties.rows ?? 2);
    while (gutter.children.length > lines) gutter.lastChild.remove();
    while (gutter.children.length < lines) gutter.append(el("div", {}, gutter.children.length + 1));
  };
  area.oninput = () => {
    fit();
    change(area.value);
  };
  fit();
  return el("div.code", {}, gutter, area);
}
