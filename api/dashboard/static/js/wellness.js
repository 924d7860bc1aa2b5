// Blur, grey and mute. The three switches are kept for the person; "Reveal" lifts them all for this page only.

import { on } from "./events.js";
import { send } from "./sending.js";

const LIFTED = { blur: false, grey: false, mute: false };
const DRAWN = { blur: true, grey: true, mute: true };

export class WellnessFilters {
  #saving = Promise.resolve();

  constructor(root, onChange) {
    this.root = root;
    this.onChange = onChange;
    this.kept = JSON.parse(root.dataset.filters);
    this.now = { ...this.kept };
    on("click", "[data-toggles]", (button) => this.#toggle(button.dataset.toggles), root);
    on("click", "[data-reveals]", () => this.set(this.#covers() ? LIFTED : this.#usual()), root);
  }

  set(changes) {
    Object.assign(this.now, changes);
    this.root.classList.toggle("sharp", !this.now.blur);
    this.root.classList.toggle("coloured", !this.now.grey);
    for (const button of this.root.querySelectorAll("[data-toggles]")) {
      button.setAttribute("aria-pressed", this.now[button.dataset.toggles]);
    }
    this.root.querySelector("[data-reveals] span").textContent = this.#covers() ? "Reveal" : "Cover";
    this.onChange();
  }

  #covers() {
    return Object.values(this.now).some(Boolean);
  }

  /** "Cover" always blurs, also for someone who works with nothing covered. */
  #usual() {
    return this.kept.blur ? this.kept : DRAWN;
  }

  #toggle(name) {
    const change = { [name]: !this.now[name] };
    Object.assign(this.kept, change);
    this.set(change);
    // One at a time, so that the last press is the one that is kept. An outage shows in the page's own banner.
    const save = () => send("/dashboard/account/preferences", this.root.dataset.csrf, new URLSearchParams(change));
    this.#saving = this.#saving.then(save).catch(() => {});
  }
}
