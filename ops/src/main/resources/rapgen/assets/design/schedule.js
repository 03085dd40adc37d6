// The tabs of a schedule. Its usual times are chosen in plain words, which write its cron.
import { labelled } from "./controls.js";
import { el, option } from "./elements.js";
import { child } from "./slots.js";

const TIMES = ["cron", "every", "on-arrival", "zone"];
const OUTPUT = ["deliver", "printer", "style", "copies", "if-empty"];
const CARE = ["wait-for", "retry", "deadline", "missed", "holidays", "working-days", "on-holiday"];

export function scheduleEditor({ draft, schema, controls, begun }) {
  const name = draft.path.replace(/^schedules\/|\.ya?ml$/gi, "");
  const grid = (names) => el("div.grid.broad", {}, controls.keys(schema, draft.root, names));
  const tab = (id, title, keys, draw = () => [grid(keys)]) => ({ id, name: title, keys, draw });
  const cron = child(draft.root, "cron");
  if (begun) {
    const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    draft.root.set({ run: [controls.choices.run[0]?.value ?? ""], cron: "0 7 * * 1-5", zone });
  }

  function inWords() {
    const options = controls.choices.days.map(({ value, text }) => option(value, text));
    const days = el("select", { name: "days" }, option("", "As given below"), options);
    const time = el("input", { name: "time", type: "time" });
    const read = () => {
      const [, minute, hour, rest] = /^(\d+) (\d+) (.*)$/.exec(cron.get() ?? "") ?? [];
      days.value = options.some(({ value }) => value === rest) ? rest : "";
      time.value = days.value ? `${hour.padStart(2, "0")}:${minute.padStart(2, "0")}` : "";
    };
    const written = grid(TIMES);
    const write = () => {
      const [hour, minute] = (time.value || "07:00").split(":").map(Number);
      if (!days.value) return;
      cron.set(`${minute} ${hour} ${days.value}`);
      for (const other of ["every", "on-arrival"]) child(draft.root, other).set(undefined);
      for (const input of written.querySelectorAll("input")) input.value = draft.value[input.name] ?? "";
    };
    days.onchange = () => {
      write();
      if (days.value) read();
    };
    time.oninput = () => time.value && write();
    written.oninput = read;
    read();
    return [el("div.grid.broad", {}, labelled("On", days), labelled("At", time)), written];
  }

  const rest = Object.keys(schema.properties).filter((key) => !["run", ...TIMES, ...OUTPUT, ...CARE].includes(key));
  return {
    title: () => `Schedule ${name}`,
    onward: { textContent: "Its runs", href: `/schedules/${encodeURIComponent(name)}` },
    tabs: [
      tab("times", "Reports and times", ["run", ...TIMES], () => [grid(["run"]), inWords()]),
      tab("output", "Output", OUTPUT),
      tab("care", "Waiting, retries and holidays", CARE),
      tab("start", "Start parameters", rest),
    ],
  };
}
