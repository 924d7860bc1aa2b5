// Keeps each `data-live` part of the page current, from the address in the body's `data-source`.

import { announceChange } from "./events.js";

const { source, every } = document.body.dataset;
const served = new Map();
let timer;

async function refresh() {
  clearTimeout(timer);
  if (!document.hidden) {
    const answered = await update().catch(() => false);
    document.getElementById("offline").hidden = answered;
  }
  clearTimeout(timer);
  timer = setTimeout(refresh, every * 1000);
}

async function update() {
  const response = await fetch(source, { headers: { "X-Background": "1" } });
  if (response.status >= 500) return false;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  // The session has ended, or the access has changed.
  if (response.redirected || !response.ok) {
    location.reload();
    return true;
  }
  for (const fresh of page.querySelectorAll("[data-live]")) replace(document.getElementById(fresh.id), fresh);
  announceChange();
  return true;
}

function replace(part, fresh) {
  // A card must not move away between the press of a button and its release.
  if (!part || served.get(part.id) === fresh.innerHTML || part.matches(":active")) return;
  // Nor may a selection be lost, or grow by cases that nobody has looked at.
  if (part.querySelector("input:checked, .revealed, [aria-busy]")) return;
  served.set(part.id, fresh.innerHTML);
  const focused = part.contains(document.activeElement) && document.activeElement.id;
  part.replaceChildren(...fresh.childNodes);
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

if (source) {
  timer = setTimeout(refresh, every * 1000);
  document.addEventListener("visibilitychange", refresh);
}
