// Dialogs, the menu, and the other small controls.

import { on } from "./events.js";

const UNDO_MS = 5 * 60_000;
const TOAST_MS = 4000;
const byId = (id) => document.getElementById(id);

on("click", "[data-opens]", (button) => byId(button.dataset.opens).showModal());
on("click", "[data-closes]", (button) => button.closest("dialog").close());
on("click", "[data-expands]", (button) => {
  button.setAttribute("aria-expanded", button.getAttribute("aria-expanded") !== "true");
});

on("click", "[data-copies]", async (button) => {
  const source = byId(button.dataset.copies);
  getSelection().selectAllChildren(source);
  try {
    await navigator.clipboard.writeText(source.textContent);
    button.textContent = "Copied";
  } catch {
    // A page served without TLS has no clipboard.
    button.textContent = "Now press Ctrl+C";
  }
});

// Arrow keys change a list at each step, so those who use them send the form with its button.
let byPointer = false;
addEventListener("pointerdown", () => (byPointer = true));
addEventListener("keydown", () => (byPointer = false));
on("change", "form[data-at-once]", (form) => byPointer && form.requestSubmit());

on("input", "[data-outdates]", (field) => byId(field.dataset.outdates)?.remove());

on("dragenter", ".drop", (drop) => drop.classList.add("over"));
for (const type of ["dragleave", "drop"]) on(type, ".drop", (drop) => drop.classList.remove("over"));
on("change", ".drop", (drop, { target }) => {
  const chosen = drop.querySelector("[data-chosen]");
  chosen.dataset.chosen ||= chosen.textContent;
  chosen.textContent = target.files[0]?.name ?? chosen.dataset.chosen;
});

/** Gives each cell its column's heading, which the style sheet shows on a phone. */
function headCells() {
  for (const cell of document.querySelectorAll("td:not([data-heading])")) {
    const heading = cell.closest("table").rows[0].cells[cell.cellIndex];
    cell.dataset.heading = heading.querySelector(".unseen") ? "" : heading.textContent;
  }
}

headCells();
document.addEventListener("page:changed", headCells);
const toast = document.querySelector(".toast");
if (toast) setTimeout(() => toast.remove(), toast.querySelector("form") ? UNDO_MS : TOAST_MS);
