// Around the decision's forms: the reason that goes with a category, and a guard against a key that bounces.

import { on } from "./events.js";

const BOUNCE_MS = 600;

export function guideDecision(decision) {
  on("change", "[data-reason]", offerReason, decision);

  // The next case can be on screen before the second of two quick presses, which would approve it unseen.
  decision.addEventListener("submit", (event) => {
    const { at = 0, claim } = JSON.parse(sessionStorage.getItem("decided") ?? "{}");
    const bounced = claim !== decision.dataset.claim && Math.abs(Date.now() - at) < BOUNCE_MS;
    if (bounced && !event.target.closest("dialog, #zone-editor")) return event.preventDefault();
    sessionStorage.setItem("decided", JSON.stringify({ at: Date.now(), claim: decision.dataset.claim }));
  });
}

/** A reason that the moderator wrote stays. */
function offerReason(category) {
  const { reason } = category.form.elements;
  const standard = [...category.form.querySelectorAll("[data-reason]")].map((one) => one.dataset.reason);
  if (!reason.value.trim() || standard.includes(reason.value)) reason.value = category.dataset.reason;
}
