// Shows a category's best matches as its sentences are typed and its matches are marked.

import { announceChange, on } from "./events.js";
import { send } from "./sending.js";

const PAUSE_MS = 350;
let typing;
let latest = 0;

async function refresh(form) {
  const turn = ++latest;
  const list = form.querySelector("#matches");
  list.setAttribute("aria-busy", true);
  const body = new URLSearchParams(new FormData(form));
  const answer = await send("/dashboard/policy/category/matches", form.elements.csrf.value, body).catch((error) => error);
  if (turn !== latest) return;
  list.removeAttribute("aria-busy");
  list.querySelector(".refusal")?.remove();
  if (answer instanceof Error) {
    // The list stays, as it holds the marks.
    list.prepend(Object.assign(document.createElement("p"), { className: "note bad refusal", textContent: answer.message }));
    return;
  }
  const focused = list.contains(document.activeElement) && document.activeElement.name;
  list.replaceChildren(...new DOMParser().parseFromString(answer.page, "text/html").body.childNodes);
  if (focused) form.elements[focused]?.focus({ preventScroll: true });
  announceChange();
}

on("input", "#category [data-describes]", ({ form }) => {
  // An answer that is under way would replace a mark made since it was asked for.
  latest++;
  clearTimeout(typing);
  typing = setTimeout(refresh, PAUSE_MS, form);
});

const form = document.getElementById("category");
if (form.elements.shows.value || form.querySelector("[name^='mark.']")) refresh(form);
