// Around the decision's forms: the reason that goes with a category, and a guard against a key that bounces.

import { on } from "./events.js";

const BOUNCE_MS = 600;

export function guideDecision(decision) {
  on("change", "[data-reason]", offerReason, decision);
  on("change", "#remove [name=category]", showEffect, decision);
  on("input", "#mute [type=number]", ({ form }) => (form.elements.mute[0].checked = true), decision);
  on("change", "#mute [name=mute]", clearSeconds, decision);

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
  const { effect, button } = (field.selectedOptions?.[0] ?? field).dataset;
  if (button) field.form.querySelector("[data-verb]").textContent = button;
  field.form.elements.effect.value = effect.charAt(0).toUpperCase() + effect.slice(1);
}

/** Typed seconds mean nothing beside all of the sound. */
function clearSeconds({ form: { elements } }) {
  if (elements.mute[1].checked) elements.mute_from.value = elements.mute_to.value = "";
}

/** A reason that the moderator wrote stays. */
function offerReason(category) {
  const { reason } = category.form.elements;
  const standard = [...category.form.querySelectorAll("[data-reason]")].map((one) => one.dataset.reason);
  if (!reason.value.trim() || standard.includes(reason.value)) reason.value = category.dataset.reason;
}
