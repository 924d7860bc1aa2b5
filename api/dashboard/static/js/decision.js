// Around the decision's forms: the reason that goes with a category, and a guard against a key that bounces.

import { on } from "./events.js";

const BOUNCE_MS = 600;

export function guideDecision(decision) {
  on("change", "[data-reason]", offerReason, decision);
  on("change", "#remove [name=category]", showEffect, decision);

  // The next case can be on screen before the second of two quick presses, which would approve it unseen.
  for (const part of [decision, document.getElementById("concerns")]) part.addEventListener("submit", guard);

  function guard(event) {
    const { at = 0, claim } = JSON.parse(sessionStorage.getItem("decided") ?? "{}");
    const bounced = claim !== decision.dataset.claim && Math.abs(Date.now() - at) < BOUNCE_MS;
    if (bounced && !event.target.closest("dialog, #zone-editor")) return event.preventDefault();
    sessionStorage.setItem("decided", JSON.stringify({ at: Date.now(), claim: decision.dataset.claim }));
  }
}

function showEffect(field) {
  const { effect } = (field.selectedOptions?.[0] ?? field).dataset;
  field.form.elements.effect.value = effect.charAt(0).toUpperCase() + effect.slice(1);
}

/** A reason that the moderator wrote stays. */
function offerReason(category) {
  const { reason } = category.form.elements;
  const standard = [...category.form.querySelectorAll("[data-reason]")].map((one) => one.dataset.reason);
  if (!reason.value.trim() || standard.includes(reason.value)) reason.value = category.dataset.reason;
}
