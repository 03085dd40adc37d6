// The forms of a style. Its files are chosen from those that the home has, or uploaded.
import { notice } from "../controls.js";
import { at, labelled } from "./controls.js";
import { button, codeBox, el, group, option, sentence } from "./elements.js";
import { uploadInPieces } from "./forms.js";
import { child, isKeys, listOf, spelledOut } from "./slots.js";

const ENDINGS = { logo: [".png", ".jpg", ".jpeg"], font: [".ttf"], stationery: [".pdf"] };
const SIDES = ["top", "right", "bottom", "left"];

export function styleEditor({ draft, schema, controls, redraw }) {
  const slotOf = (key) => child(draft.root, key);
  const usual = (...keys) => el("div.grid.broad", {}, controls.keys(schema, draft.root, keys));
  const inner = (key, slot, keys) => controls.keys(schema.properties[key], slot, keys, false);
  const section = (key, heading, hint, ...children) =>
    at(slotOf(key), group(heading, hint, el("div.grid.broad", {}, ...children)));
  const files = controls.choices.files.map((choice) => choice.value);

  function file(kind, slot, label) {
    const value = slot.get() ?? "";
    const names = new Set(
      [...files.filter((name) => ENDINGS[kind].some((ending) => name.toLowerCase().endsWith(ending))), value].filter(
        (name) => name && name !== "none",
      ),
    );
    const choose = (name) => {
      slot.set(name);
      redraw();
    };
    const none = slot.path.includes("fallbacks") ? null : option("none", "None");
    const list = el(
      "select",
      { name: slot.path.join("."), value, onchange: (event) => choose(event.target.value) },
      option(""),
      none,
      [...names].map((name) => option(name)),
    );
    const onchange = async ({ target }) => {
      const [chosen] = target.files;
      try {
        await uploadInPieces("/api/design/styles/files", chosen.name, chosen);
        files.push(chosen.name);
        notice(`Uploaded ${chosen.name}.`);
        choose(chosen.name);
      } catch (failure) {
        target.value = "";
        notice(`Not uploaded: ${sentence(failure.message)}`, true);
      }
    };
    const input = el("input", {
      type: "file",
      hidden: true,
      name: `upload.${slot.path.join(".")}`,
      accept: ENDINGS[kind].join(),
      onchange,
    });
    const control = labelled(label, list);
    control.classList.add("with-button");
    control.append(
      button("Upload", () => input.click(), { ariaLabel: `Upload: ${label}` }),
      input,
    );
    return at(slot, control);
  }

  function fallbacks() {
    const slot = child(slotOf("font"), "fallbacks");
    const all = listOf(slot.get());
    const one = (index) => ({
      path: [...slot.path, index],
      get: () => all[index],
      set: (name) => slot.set(all.toSpliced(index, 1, name).filter(Boolean)),
    });
    return [...all, ""].map((_, index) => file("font", one(index), `Fallback ${index + 1}`));
  }

  function color(key) {
    const slot = child(slotOf("colors"), key);
    const { description, default: builtIn } = schema.properties.colors.properties[key];
    const label = key[0].toUpperCase() + key.slice(1);
    const shown = () => (/^#[0-9a-f]{6}$/i.test(slot.get()) ? slot.get() : builtIn);
    const text = el("input", {
      name: slot.path.join("."),
      value: slot.get() ?? "",
      placeholder: "#rrggbb",
      title: description,
      autocomplete: "off",
    });
    const picker = el("input", { type: "color", value: shown(), ariaLabel: `Pick: ${label}` });
    text.oninput = () => {
      slot.set(text.value);
      picker.value = shown();
    };
    picker.oninput = () => {
      text.value = picker.value;
      slot.set(picker.value);
    };
    const control = labelled(label, text);
    control.classList.add("with-button");
    control.append(picker);
    return at(slot, control);
  }

  /** One length stands for all four sides. */
  function margins() {
    const slot = slotOf("margins");
    const sides = {
      ...slot,
      get: () =>
        !slot.get() || isKeys(slot.get()) ? slot.get() : Object.fromEntries(SIDES.map((side) => [side, slot.get()])),
    };
    return at(
      slot,
      group(
        "Margins",
        "Lengths such as 20mm, 2cm, 0.75in or 12pt.",
        el("div.grid", {}, inner("margins", sides, SIDES)),
      ),
    );
  }

  function footer() {
    const slot = slotOf("footer");
    const box = codeBox(
      listOf(slot.get()).join("\n").trimEnd(),
      (text) => slot.set(text.trim() ? text.trimEnd().split("\n") : undefined),
      { name: "footer", rows: 3 },
    );
    return at(slot, labelled("Footer", box, schema.properties.footer.description));
  }

  function letterhead() {
    const logo = spelledOut(slotOf("logo"), "file");
    const stationery = slotOf("stationery");
    return [
      section(
        "logo",
        "Logo",
        "A PNG or JPEG, at the top right of the first page.",
        file("logo", child(logo, "file"), "File"),
        inner("logo", logo, ["height"]),
      ),
      section(
        "stationery",
        "Stationery",
        "A PDF that lies behind the pages.",
        file("stationery", child(stationery, "first"), "First page"),
        file("stationery", child(stationery, "rest"), "Other pages"),
      ),
      controls.keys(schema, draft.root, ["sender"]),
      footer(),
    ];
  }

  function type() {
    const font = slotOf("font");
    return [
      at(
        slotOf("colors"),
        group("Colours", "", el("div.grid", {}, Object.keys(schema.properties.colors.properties).map(color))),
      ),
      section(
        "font",
        "Font",
        "TrueType files. A fallback gives the characters that the fonts before it lack.",
        file("font", child(font, "regular"), "Regular"),
        file("font", child(font, "bold"), "Bold"),
        fallbacks(),
        inner("font", font, ["size"]),
      ),
    ];
  }

  function labels() {
    const hint =
      "The measures on the box of a label sheet, such as 70mm. Without them, labels share the paper equally.";
    return [
      at(
        slotOf("labels"),
        group(
          "Label sheet",
          hint,
          el("div.grid", {}, inner("labels", slotOf("labels"), Object.keys(schema.properties.labels.properties))),
        ),
      ),
    ];
  }

  return {
    tabs: [
      { id: "letterhead", name: "Letterhead", keys: ["logo", "stationery", "sender", "footer"], draw: letterhead },
      { id: "type", name: "Colours and font", keys: ["colors", "font"], draw: type },
      {
        id: "page",
        name: "Page",
        keys: ["based-on", "paper", "orientation", "envelope", "margins"],
        draw: () => [usual("based-on", "paper", "orientation", "envelope"), margins()],
      },
      { id: "labels", name: "Labels", keys: ["labels"], draw: labels },
    ],
  };
}
