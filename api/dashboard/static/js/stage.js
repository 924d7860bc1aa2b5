// An item's files, one at a time, and the way from a finding to its file and its second.

import { on } from "./events.js";
import { Viewer } from "./viewer.js";
import { bind } from "./keys.js";
import { WellnessFilters } from "./wellness.js";

const FRAME_SECONDS = 1 / 30;

export class Stage {
  constructor(root) {
    const player = JSON.parse(root.dataset.player);
    this.root = root;
    this.blur = player.blur;
    this.findings = player.findings.map((found, index) => ({ ...found, index }));
    this.viewers = [...root.querySelectorAll(".viewer")].map((one) => new Viewer(one, this.findings));
    this.filters = new WellnessFilters(root, () => this.#followFilters());
    this.stops = this.#stops();
    const linked = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    const start = [linked, player.start].find((one) => this.viewer(one?.asset));
    this.show((start ?? this.stops[0])?.asset ?? this.viewers[0].name);
    this.filters.set({});
    this.current.cue(Number(start?.second));
    for (const button of root.querySelectorAll("[data-steps]")) button.disabled = !this.stops.length;
    this.#listen();
  }

  viewer(name) {
    return this.viewers.find((one) => one.name === name);
  }

  show(name) {
    this.current = this.viewer(name);
    for (const viewer of this.viewers) {
      viewer.root.hidden = viewer !== this.current;
      if (viewer.root.hidden) viewer.pause();
    }
    for (const tab of this.root.querySelectorAll("[data-shows]")) {
      tab.setAttribute("aria-pressed", tab.dataset.shows === name);
    }
    this.#followFilters();
    this.current.draw();
    return this.current;
  }

  /** The findings that J and K visit: the significant ones, or the low-scoring ones if there are no others. */
  #stops() {
    const placed = this.findings.filter((found) => this.viewer(found.asset)?.media && (found.seconds || found.box));
    return placed.some((found) => found.significant) ? placed.filter((found) => found.significant) : placed;
  }

  #followFilters() {
    for (const { media, timed } of this.viewers) if (timed) media.muted = this.filters.now.mute;
    if (!this.filters.now.blur) this.current.load();
  }

  #choose(chosen) {
    for (const found of this.findings) found.chosen = found === chosen;
    for (const control of document.querySelectorAll("[data-finding]")) {
      if (Number(control.dataset.finding) === chosen.index) control.setAttribute("aria-current", true);
      else control.removeAttribute("aria-current");
    }
    this.show(chosen.asset).jump(chosen.seconds?.[0] ?? 0);
    this.root.scrollIntoView({ block: "nearest" });
  }

  #step(step) {
    const at = this.stops.findIndex((found) => found.chosen);
    this.#choose(this.stops.at(at < 0 ? Math.min(step, 0) : (at + step) % this.stops.length));
  }

  #listen() {
    on("click", "[data-finding]", ({ dataset }) => this.#choose(this.findings[dataset.finding]));
    on("click", "[data-seeks]", ({ dataset }) => this.show(dataset.asset).jump(Number(dataset.seeks)));
    on("click", "[data-shows]", ({ dataset }) => this.show(dataset.shows));
    on("click", "[data-steps]", ({ dataset }) => this.#step(Number(dataset.steps)));
    on("click", "[data-enlarges]", () =>
      document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen?.(),
    );
    // After a click on one of these, Space must still play rather than press it again.
    on("mousedown", ".stage button, [data-finding], [data-seeks]", (_, event) => event.preventDefault());
    bind("o", () => this.root.classList.toggle("unboxed"));
    for (const [key, seconds] of [["arrowleft", -1], ["arrowright", 1], [",", -FRAME_SECONDS], [".", FRAME_SECONDS]]) {
      bind(key, () => this.current.nudge(seconds));
    }
  }
}
