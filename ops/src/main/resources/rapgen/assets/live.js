// Keeps the parts of a page that are marked data-live as the server would now render them. An event only says that
// something has changed, and the page is then fetched whole, so a lost event or connection leaves nothing wrong.

const BETWEEN_FETCHES = 400;
const BEFORE_RECONNECTING = 2000;
const SILENCE_THAT_MEANS_LOST = 15000;
const EVENTS = ["job", "progress", "ports", "schedules", "spool", "printers"];

let stream;
let timer;
let fetching = false;
let stale = false;

/** Makes an element like another in place, so that focus, typed text and open details stay. */
function morph(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (name === "open" || value === old.getAttribute(name)) continue;
    if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
  // A control is matched by what it does, so that a press never lands on another action than the one that was seen.
  const key = (node) => [node.nodeName, node.getAttribute?.("id"), node.dataset?.api].join();
  const wanted = new Set([...fresh.childNodes].map(key));
  [...old.childNodes].filter((node) => !wanted.has(key(node))).forEach((node) => node.remove());
  let place = old.firstChild;
  for (const child of [...fresh.childNodes]) {
    let match = place;
    while (match && key(match) !== key(child) && child.nodeType === Node.ELEMENT_NODE) match = match.nextSibling;
    if (!match || key(match) !== key(child)) {
      old.insertBefore(child, place);
      continue;
    }
    while (place !== match) place = removed(place);
    morph(match, child);
    place = match.nextSibling;
  }
  while (place) place = removed(place);
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

export async function refresh() {
  stale = true;
  if (fetching) return;
  fetching = true;
  try {
    while (stale) {
      stale = false;
      const answer = await fetch(location.href, { headers: { "Rapgen-Live": "true" } });
      // Signed out, or what the page showed is gone.
      if (answer.redirected || answer.status === 403 || answer.status === 404) return location.reload();
      if (!answer.ok) throw new Error(answer.statusText);
      const page = new DOMParser().parseFromString(await answer.text(), "text/html");
      document.title = page.title;
      for (const part of document.querySelectorAll("[data-live]")) {
        const fresh = page.getElementById(part.id);
        if (fresh) morph(part, fresh);
      }
      await new Promise((resume) => setTimeout(resume, BETWEEN_FETCHES));
    }
  } catch {
    lost();
  } finally {
    fetching = false;
  }
}

function heard() {
  document.getElementById("connection").hidden = true;
  clearTimeout(timer);
  timer = setTimeout(lost, SILENCE_THAT_MEANS_LOST);
}

function close() {
  stream?.close();
  clearTimeout(timer);
}

function lost() {
  close();
  document.getElementById("connection").hidden = false;
  timer = setTimeout(() => {
    connect();
    refresh();
  }, BEFORE_RECONNECTING);
}

function connect() {
  close();
  // A browser has only six connections to a server, so a tab in the background gives its stream up.
  if (document.hidden) return;
  stream = new EventSource("/api/events");
  stream.onerror = lost;
  stream.addEventListener("ping", heard);
  for (const name of ["reset", ...EVENTS]) {
    stream.addEventListener(name, () => {
      heard();
      refresh();
    });
  }
}

if (document.querySelector("[data-live]")) {
  addEventListener("visibilitychange", connect);
  addEventListener("pagehide", close);
  addEventListener("pageshow", connect);
}
