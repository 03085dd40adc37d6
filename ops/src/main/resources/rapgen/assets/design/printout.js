// Function 08. The text is fetched, since it may need a password.
import { post } from "../controls.js";
import { byId, sentence } from "./elements.js";

const paper = byId("printout");
byId("to-paper").onclick = () => print();
post("/api/design/print", new URLSearchParams({ path: paper.dataset.path })).then(
  (answer) => (paper.textContent = answer?.text ?? "This needs its password. Load the page again to give it."),
  (failure) => (paper.textContent = sentence(failure.message)),
);
