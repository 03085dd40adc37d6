// A button with data-try sends its form to that route, saves nothing, and shows the outcome at the form.
import { post } from "../controls.js";
import { el, sentence } from "./elements.js";
import { fieldsOf, working } from "./forms.js";

/** The work is given a function that shows how far it has come. */
export function trial(form, work) {
  working(form, async () => {
    form.querySelector(":scope > .tried")?.remove();
    const line = form.appendChild(el("p.tried.message", { role: "status" }, "Testing …"));
    try {
      await work((text) => line.replaceChildren(sentence(text)));
    } catch (failure) {
      line.remove();
      throw failure;
    }
  });
}

addEventListener("click", ({ target }) => {
  const route = target.dataset.try;
  if (!route || !target.form.reportValidity()) return;
  trial(target.form, async (say) => say((await post(route, await fieldsOf(target.form))).message));
});
