// One file on the stage: loading it, playing it, its timeline, and the boxes on its frame.

const SPEEDS = [1, 1.5, 2, 0.5];
const LANES = 3;
const BOX_LINGERS_SECONDS = 0.25;
// A seek to the very instant at which a frame starts can show the frame before it.
const INTO_FRAME_SECONDS = 0.005;

export function place(element, { x, y, width, height }) {
  const [left, top, wide, high] = [x, y, width, height].map((share) => `${share * 100}%`);
  Object.assign(element.style, { left, top, width: wide, height: high });
}

function playtime(seconds) {
  const tenths = Math.round(seconds * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}

/** Sends `draw` whenever what it shows has changed. */
export class Viewer extends EventTarget {
  #requested = false;
  #boxes = [];
  #animation;

  constructor(root, findings) {
    super();
    this.root = root;
    this.name = root.dataset.asset;
    this.duration = Number(root.dataset.duration);
    this.media = root.querySelector(".media");
    this.frame = root.querySelector(".frame");
    this.slider = root.querySelector("input[type=range]");
    this.ready = false;
    this.frame?.style.setProperty("--ratio", root.dataset.ratio);
    if (!this.media) return;
    const mine = findings.filter((found) => found.asset === this.name);
    if (this.frame) this.#boxes = mine.filter((found) => found.box).map((found) => [found, this.#box(found)]);
    if (this.timed) this.#wireTransport(mine.filter((found) => found.seconds));
    this.media.addEventListener(this.timed ? "loadeddata" : "load", () => this.#loaded());
    this.media.addEventListener("error", () => this.#failed());
    this.draw();
  }

  get timed() {
    return Boolean(this.slider);
  }

  get playing() {
    return this.timed && !this.media.paused;
  }

  /** Whether something that lasts for these seconds, or for ever, is on screen now. */
  shows(seconds, margin) {
    if (!seconds || !this.timed) return true;
    return seconds[0] - margin <= this.media.currentTime && this.media.currentTime <= seconds[1] + margin;
  }

  /** The server records this as a reveal, so it waits until the person asks. */
  load() {
    if (this.#requested || !this.media) return;
    this.#requested = true;
    this.#say("Loading…");
    this.media.preload = "auto";
    this.media.src = this.root.dataset.address;
  }

  seek(seconds) {
    this.load();
    if (!this.timed) return;
    this.media.currentTime = Math.max(0, Math.min(seconds, this.duration || Infinity));
    this.draw();
  }

  jump(seconds) {
    this.pause();
    this.seek(seconds + INTO_FRAME_SECONDS);
  }

  /** Where the file will open. Nothing is fetched, so it is not yet a reveal. */
  cue(seconds) {
    if (!this.timed || !(seconds > 0 && seconds < Infinity)) return;
    this.media.currentTime = seconds + INTO_FRAME_SECONDS;
    this.draw();
  }

  nudge(seconds) {
    if (this.timed) this.seek(this.media.currentTime + seconds);
  }

  pause() {
    if (this.timed) this.media.pause();
  }

  draw() {
    for (const [found, box] of this.#boxes) {
      const placed = this.ready || !this.timed;
      box.hidden = !(placed && (found.significant || found.chosen) && this.shows(found.seconds, BOX_LINGERS_SECONDS));
    }
    if (this.timed) {
      const position = playtime(this.media.currentTime);
      this.slider.value = this.media.currentTime;
      this.slider.setAttribute("aria-valuetext", position);
      this.root.querySelector("[data-position]").textContent = position;
      this.root.querySelector("[data-plays]").setAttribute("aria-label", this.playing ? "Pause" : "Play");
    }
    this.dispatchEvent(new Event("draw"));
    cancelAnimationFrame(this.#animation);
    if (this.playing) this.#animation = requestAnimationFrame(() => this.draw());
  }

  #loaded() {
    this.ready = true;
    this.media.hidden = false;
    this.root.querySelector(".cover")?.remove();
    this.#say("");
    this.media.requestVideoFrameCallback?.(() => this.draw());
    this.draw();
  }

  #failed() {
    this.#requested = this.ready = false;
    this.#say("The file did not load. Reveal or play it to try again.");
  }

  #say(text) {
    this.root.querySelector(".state").textContent = text;
  }

  #box(found) {
    const box = Object.assign(document.createElement("div"), { className: "box" });
    box.classList.toggle("high", found.box.y < 0.08);
    box.classList.toggle("tall", found.box.y + found.box.height > 0.92);
    box.classList.toggle("rightmost", found.box.x > 0.6);
    box.append(Object.assign(document.createElement("span"), { textContent: found.name }));
    place(box, found.box);
    return this.root.querySelector(".boxes").appendChild(box);
  }

  #wireTransport(findings) {
    for (const type of ["play", "pause", "seeked"]) this.media.addEventListener(type, () => this.draw());
    // `seeked` can come before the frame can be copied to a canvas.
    this.media.addEventListener("seeking", () => this.media.requestVideoFrameCallback?.(() => this.draw()));
    this.slider.addEventListener("input", () => this.seek(this.slider.valueAsNumber));
    this.root.querySelector("[data-plays]").addEventListener("click", () => {
      this.load();
      // A pause that interrupts this is no fault, and a file that fails sends `error`.
      if (this.media.paused) this.media.play().catch(() => {});
      else this.media.pause();
    });
    this.root.querySelector("[data-speed]").addEventListener("click", ({ currentTarget }) => {
      const speed = SPEEDS[(SPEEDS.indexOf(this.media.playbackRate) + 1) % SPEEDS.length];
      this.media.playbackRate = this.media.defaultPlaybackRate = speed;
      currentTarget.textContent = `${speed}×`;
    });
    if (this.duration) this.#mark(findings);
  }

  /** Findings that overlap go in lanes, one under another. */
  #mark(findings) {
    const marks = this.root.querySelector(".marks");
    const ends = [];
    for (const found of [...findings].sort((a, b) => a.seconds[0] - b.seconds[0])) {
      const [from, to] = found.seconds.map((second) => Math.min(1, second / this.duration));
      const free = ends.findIndex((end) => end <= from);
      const lane = free >= 0 ? free : Math.min(ends.length, LANES - 1);
      ends[lane] = Math.max(ends[lane] ?? 0, to, from + 0.02);
      const title = `${found.name} at ${playtime(found.seconds[0])}`;
      const mark = Object.assign(document.createElement("button"), { type: "button", title, tabIndex: -1 });
      mark.classList.toggle("significant", found.significant);
      mark.dataset.finding = found.index;
      mark.style.setProperty("--lane", lane);
      Object.assign(mark.style, { left: `${from * 100}%`, width: `${(to - from) * 100}%` });
      marks.append(mark);
    }
    marks.style.setProperty("--lanes", ends.length);
  }
}
