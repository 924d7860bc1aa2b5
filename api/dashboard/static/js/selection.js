// Selecting cases or items in a list, and revealing the pictures of a grid.

import { on } from "./events.js";
import { bind } from "./keys.js";

const BOX = ".select input";
const boxes = (form) => [...form.querySelectorAll(BOX)];
let last;

function count(form) {
  const all = boxes(form);
  const ticked = all.filter((box) => box.checked).length;
  const master = form.querySelector("[data-selects-all]");
  Object.assign(master, { checked: ticked && ticked === all.length, indeterminate: ticked && ticked < all.length });
  form.querySelector("[data-selected]").textContent = `${ticked} selected`;
}

on("change", "[data-selects-all]", (master) => {
  for (const box of boxes(master.form)) box.checked = master.checked;
  count(master.form);
});

on("click", BOX, (box, { shiftKey }) => {
  const all = boxes(box.form);
  const ends = [all.indexOf(last), all.indexOf(box)].sort((a, b) => a - b);
  if (shiftKey && ends[0] >= 0) for (const one of all.slice(ends[0], ends[1] + 1)) one.checked = box.checked;
  last = box;
  count(box.form);
});

// The review page binds this key to its player's speed.
if (!document.querySelector(".stage")) {
  bind("x", () => document.activeElement.closest("li")?.querySelector(BOX)?.click());
}

on("change", "[data-previews]", ({ form }) => form.requestSubmit(form.elements.again));

// A held item's thumbnail is blurred by the server. Its own file is fetched only now, as that is audited.
on("click", "[data-reveals-all]", (button) => {
  const revealed = button.getAttribute("aria-pressed") !== "true";
  button.setAttribute("aria-pressed", revealed);
  for (const picture of button.form.querySelectorAll(".thumbnail img")) {
    const { dataset } = picture;
    dataset.safe ??= picture.src;
    picture.src = (revealed && dataset.full) || dataset.safe;
    picture.classList.toggle("revealed", revealed);
  }
});
