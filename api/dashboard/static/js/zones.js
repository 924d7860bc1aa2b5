// Drawing and adjusting the zones of "blur and publish", by pointer or by keyboard.

import { place } from "./viewer.js";
import { obscure } from "./obscuring.js";

const WHOLE = { x: 0, y: 0, width: 1, height: 1 };
const CENTRE = { x: 0.35, y: 0.35, width: 0.3, height: 0.3 };
const SMALLEST = 0.01;
const STEP = 0.02;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const byId = (id) => document.getElementById(id);
const within = (value, least, most) => Math.max(least, Math.min(value, most));

const moved = (box, x, y) => ({ ...box, x: within(box.x + x, 0, 1 - box.width), y: within(box.y + y, 0, 1 - box.height) });
const resized = (box, x, y) => ({
  ...box,
  width: within(box.width + x, SMALLEST, 1 - box.x),
  height: within(box.height + y, SMALLEST, 1 - box.y),
});

function between(from, to) {
  const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  return { x, y, width: Math.abs(from.x - to.x), height: Math.abs(from.y - to.y) };
}

export class ZoneEditor {
  zones = [];
  #made = 0;

  constructor(root, stage) {
    this.root = root;
    this.stage = stage;
    this.form = root.querySelector("form");
    this.publish = this.form.querySelector("[data-key=enter]");
    this.pictures = stage.viewers.filter((viewer) => viewer.frame);
    for (const viewer of this.pictures) {
      viewer.addEventListener("draw", () => this.#draw(viewer));
      viewer.frame.querySelector(".zones").addEventListener("pointerdown", (event) => this.#drag(viewer, event));
    }
    for (const { asset, box, seconds } of JSON.parse(root.dataset.zones)) {
      if (stage.viewer(asset)?.frame) this.#add(stage.viewer(asset), box ?? WHOLE, seconds);
    }
    byId("edit-zones").addEventListener("click", () => this.#open());
    byId("leave-zones").addEventListener("click", () => this.#close());
    byId("add-zone").addEventListener("click", () => stage.current.frame && this.#visit(this.#add(stage.current, CENTRE)));
  }

  #open() {
    this.#setOpen(true);
    this.#changed();
    if (this.zones.length) this.#visit(this.zones[0]);
    else this.stage.show((this.stage.current.frame ? this.stage.current : this.pictures[0]).name);
    this.wasBlurred = this.stage.filters.now.blur;
    this.stage.filters.set({ blur: false });
    this.stage.root.scrollIntoView({ block: "nearest" });
  }

  #close() {
    this.stage.filters.set({ blur: this.wasBlurred });
    this.#setOpen(false);
  }

  #setOpen(open) {
    this.root.hidden = !open;
    byId("choices").hidden = open;
    this.stage.root.classList.toggle("zoning", open);
  }

  #visit(zone) {
    this.stage.show(zone.viewer.name);
    if (!zone.viewer.shows(zone.seconds, 0)) zone.viewer.jump(zone.seconds[0]);
    zone.outline.focus();
  }

  #add(viewer, box, seconds = null) {
    const number = ++this.#made;
    const zone = { viewer, box, seconds };
    zone.outline = this.#outline(zone, number);
    zone.row = this.#row(zone, number);
    this.zones.push(zone);
    this.#changed();
    return zone;
  }

  #delete(zone) {
    zone.outline.remove();
    zone.row.remove();
    this.zones = this.zones.filter((other) => other !== zone);
    this.#changed();
  }

  #outline(zone, number) {
    const outline = Object.assign(document.createElement("div"), { className: "zone", tabIndex: 0 });
    outline.dataset.number = number;
    outline.setAttribute("role", "application");
    outline.setAttribute("aria-label", `Zone ${number}. Arrows move it, with Shift they resize it, Delete removes it.`);
    outline.append(Object.assign(document.createElement("span"), { className: "corner" }));
    outline.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (arrow) zone.box = (event.shiftKey ? resized : moved)(zone.box, arrow[0] * STEP, arrow[1] * STEP);
      else if (["Delete", "Backspace"].includes(event.key)) this.#delete(zone);
      else return;
      event.preventDefault();
      this.#changed();
    });
    return zone.viewer.frame.querySelector(".zones").appendChild(outline);
  }

  #row(zone, number) {
    const row = byId("zone-row").content.firstElementChild.cloneNode(true);
    const part = (name) => row.querySelector(`[data-part=${name}]`);
    const fields = [part("from"), part("to")];
    part("name").textContent = `Zone ${number}`;
    part("name").addEventListener("click", () => this.#visit(zone));
    part("delete").addEventListener("click", () => this.#delete(zone));
    part("seconds").hidden = !zone.viewer.duration;
    zone.seconds?.forEach((second, index) => (fields[index].value = Number(second.toFixed(2))));
    row.addEventListener("input", () => {
      const [from, to] = fields.map((field) => (field.value ? field.valueAsNumber : null));
      zone.seconds = from === null && to === null ? null : [from ?? 0, to ?? zone.viewer.duration];
      this.#changed();
    });
    return byId("zone-list").appendChild(row);
  }

  #drag(viewer, down) {
    if (down.button) return;
    down.preventDefault();
    const layer = down.currentTarget;
    const area = layer.getBoundingClientRect();
    const pointOf = ({ clientX, clientY }) => ({
      x: within((clientX - area.left) / area.width, 0, 1),
      y: within((clientY - area.top) / area.height, 0, 1),
    });
    const from = pointOf(down);
    let zone = this.zones.find((one) => one.outline.contains(down.target));
    const start = zone?.box;
    const adjust = down.target.matches(".corner") ? resized : moved;
    zone?.outline.focus();
    layer.setPointerCapture(down.pointerId);
    layer.onpointermove = (event) => {
      const to = pointOf(event);
      const box = start ? adjust(start, to.x - from.x, to.y - from.y) : between(from, to);
      if (!start && Math.min(box.width, box.height) < SMALLEST) return;
      zone ??= this.#add(viewer, box);
      zone.box = box;
      this.#changed();
    };
    layer.onpointerup = layer.onpointercancel = () => {
      layer.onpointermove = null;
      zone?.outline.focus();
    };
  }

  #changed() {
    const zones = this.zones.map(({ viewer, box, seconds }) => ({ asset: viewer.name, box, seconds }));
    this.form.elements.zones.value = JSON.stringify(zones);
    // With no zones the server would blur the machine's, which is not what the preview shows.
    this.publish.disabled = !zones.length;
    for (const viewer of this.pictures) this.#draw(viewer);
  }

  #draw(viewer) {
    if (this.root.hidden) return;
    const boxes = [];
    for (const zone of this.zones.filter((one) => one.viewer === viewer)) {
      zone.outline.hidden = !viewer.shows(zone.seconds, this.stage.blur.seconds);
      place(zone.outline, zone.box);
      if (!zone.outline.hidden) boxes.push(zone.box);
    }
    obscure(viewer, boxes, this.stage.blur);
  }
}
