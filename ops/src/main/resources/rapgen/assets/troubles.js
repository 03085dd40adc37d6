// The overview's buttons that act on all the ticked troubles at once.
import { ask, bodyOf, notice, post } from "./controls.js";
import { refresh } from "./live.js";

const ticks = () => [...document.querySelectorAll("#troubles input[name=trouble]")];
const ticked = () => ticks().filter((tick) => tick.checked);

async function acknowledge() {
  await post("/api/troubles/acknowledge", { ids: ticked().map((tick) => tick.value) });
}

/** Presses each one's own button. One that is refused stops no other. */
async function mend() {
  const remedies = ticked().flatMap((tick) => {
    const trouble = tick.closest("li");
    const form = trouble.querySelector(".remedy form");
    return form
      ? [
          {
            ...form.dataset,
            title: trouble.querySelector("a").textContent,
            label: form.textContent,
            body: bodyOf(form),
          },
        ]
      : [];
  });
  if (!remedies.length) throw new Error("None of these has a button that mends it.");
  const list = remedies.map((remedy) => remedy.confirm ?? `${remedy.label}: ${remedy.title}.`).join("\n");
  if ((await ask(list, { yes: "Yes, do all this" })) === null) return;
  const refusals = [];
  for (const { api, body, title } of remedies) {
    await post(api, body).catch((failure) => refusals.push(`${title}: ${failure.message}`));
  }
  if (refusals.length) throw new Error(refusals.join("\n"));
}

addEventListener("click", async ({ target }) => {
  if (target.id === "tick-all") for (const tick of ticks()) tick.checked = target.checked;
  const action = { "acknowledge-ticked": acknowledge, "mend-ticked": mend }[target.id];
  if (!action) return;
  try {
    if (!ticked().length) throw new Error("Tick some troubles first.");
    await action();
    for (const tick of document.querySelectorAll("#troubles input")) tick.checked = false;
  } catch (failure) {
    notice(failure.message, true);
  }
  refresh();
});
