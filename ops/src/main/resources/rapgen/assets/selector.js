// The selector's keys: the answers to START, and turning the pages of a report on the screen.
const byId = (id) => document.getElementById(id);
const start = byId("start");

if (start) {
  start.addEventListener("focus", () => start.select());
  if (document.activeElement === start) start.select();
  for (const button of document.querySelectorAll("[data-start]")) {
    button.addEventListener("click", () => {
      start.value = button.dataset.start;
      start.form.requestSubmit();
    });
  }
  start.form.addEventListener("submit", (event) => {
    if (start.value.trim().toUpperCase() === "M") {
      event.preventDefault();
      start.value = "Q";
      byId("more").open = true;
      byId("today").focus();
    }
  });
  // As on a terminal, CR goes on to the next question. Only at START does it start the report.
  start.form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches("input, select") && event.target !== start) {
      event.preventDefault();
      const fields = [...start.form.querySelectorAll("input:not([type=hidden]), select")];
      fields.slice(fields.indexOf(event.target) + 1).find((field) => !field.closest("details:not([open])")).focus();
    }
  });
}

if (byId("screen-pages")) {
  const pages = [...byId("screen-pages").children];
  let shown = 0;
  const turn = (by) => {
    if (shown + by >= pages.length) return byId("back").click();
    shown = Math.max(0, shown + by);
    pages.forEach((page, index) => (page.hidden = index !== shown));
    byId("page-number").textContent = shown + 1;
  };
  byId("next").addEventListener("click", () => turn(1));
  byId("previous").addEventListener("click", () => turn(-1));
}
