// The password of a report or a file. It is hashed by the server when the definition is saved.
import { labelled } from "./controls.js";
import { el, group, tick } from "./elements.js";

export function passwordControls(draft, hint) {
  const has = Boolean(draft.value.password);
  const field = el("input", { type: "password", name: "newPassword", autocomplete: "new-password", value: draft.newPassword ?? "", disabled: draft.newPassword === "" });
  field.oninput = () => draft.setPassword(field.value || undefined);
  const remove = (removed) => {
    Object.assign(field, { value: "", disabled: removed });
    draft.setPassword(removed ? "" : undefined);
  };
  return group("Password", hint, labelled(has ? "A new password" : "Set a password", field), has && tick("Take the password off", draft.newPassword === "", remove));
}
