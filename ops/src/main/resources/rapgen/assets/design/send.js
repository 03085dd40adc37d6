// The form "Send this report": the coming times, and a test that is followed until the mail has gone.
import { post } from "../controls.js";
import { byId, sentence } from "./elements.js";
import { fieldsOf } from "./forms.js";
import { trial } from "./trials.js";

const REMEMBERED = "rapgen-own-address";
const BETWEEN_LOOKS = 400;
const LOOKS_WHILE_PENDING = 75;
const form = byId("send");
let round = 0;

async function showTimes() {
  const own = ++round;
  let text;
  try {
    const { zone, times } = await post(`${form.dataset.send}/times`, await fieldsOf(form));
    const day = { weekday: "short", day: "numeric", month: "short" };
    const format = new Intl.DateTimeFormat("en-GB", { ...day, hour: "2-digit", minute: "2-digit", timeZone: zone });
    text = `Next: ${times.map((time) => format.format(new Date(time))).join(" · ")} (${zone})`;
  } catch (failure) {
    text = sentence(failure.message);
  }
  if (own === round) byId("coming").textContent = text;
}

async function follow(id, address, say) {
  for (let looks = 0; looks < LOOKS_WHILE_PENDING; ) {
    const answer = await fetch(`/api/jobs/${id}`);
    const job = await answer.json();
    if (!answer.ok) throw new Error(job.detail);
    if (["failed", "cancelled"].includes(job.state)) throw new Error(`Job ${id} is ${job.state}. ${job.message ?? ""}`);
    if (job.delivery === "delivered") return say(`The test has gone to ${address}.`);
    if (job.delivery === "undelivered") throw new Error(`The test was not sent. ${job.deliveryReason ?? ""}`);
    if (job.state === "done" && job.delivery === "none") return say(`Nothing was sent. ${job.message ?? ""}`);
    say(job.state === "done" ? "Sending …" : `Job ${id} is ${job.state} …`);
    if (job.state === "done") looks++;
    await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS));
  }
  throw new Error("The mail server has not taken the test yet. It waits in the spool, and the page Printers says why.");
}

byId("send-test").onclick = () =>
  trial(form, async (say) => {
    const address = form.elements.me.value;
    const job = await post(`${form.dataset.send}/test`, await fieldsOf(form));
    if (!job) return say("No test was sent.");
    localStorage.setItem(REMEMBERED, address);
    await follow(job.id, address, say);
  });

// Enter would otherwise press "Schedule it".
form.elements.me.onkeydown = (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  byId("send-test").click();
};
form.elements.me.value ||= localStorage.getItem(REMEMBERED) ?? "";
for (const name of ["days", "time", "zone"]) form.elements[name].addEventListener("input", showTimes);
showTimes();
