// Keyboard shortcuts. A key presses the visible control that names it in `data-key`, so each has a button too.

const TYPING = "textarea, select, input:not([type=radio], [type=checkbox], [type=range])";
const PRESSABLE = "button, a, summary, input:not([type=range])";
const bound = new Map();

/** For a key that has no control of its own. Unlike the others, it repeats while held. */
export function bind(key, act) {
  bound.set(key, act);
}

addEventListener("keydown", (event) => {
  const { target } = event;
  if (event.defaultPrevented || event.isComposing || !event.key) return;
  const key = event.key === " " ? "space" : event.key.toLowerCase();
  // Held down, Enter would open a case from its card and then go on to decide it.
  if (key === "enter" && event.repeat && !target.matches("textarea")) return event.preventDefault();
  if (key === "enter" && (event.ctrlKey || event.metaKey) && target.matches("textarea")) {
    return target.form.requestSubmit();
  }
  if (event.ctrlKey || event.metaKey || event.altKey || !("shortcuts" in document.body.dataset)) return;
  if (target.matches(TYPING)) return key === "escape" && !target.closest("dialog") ? target.blur() : undefined;
  if (["space", "enter"].includes(key) && target.matches(PRESSABLE)) return;

  const dialog = document.querySelector("dialog[open]");
  const controls = (dialog ?? document).querySelectorAll(`[data-key="${CSS.escape(key)}"]`);
  const control = [...controls].find((one) => one.getClientRects().length && !one.disabled);
  if (control) {
    event.preventDefault();
    if (!event.repeat) press(control);
  } else if (!dialog && bound.has(key)) {
    event.preventDefault();
    bound.get(key)();
  }
});

function press(control) {
  if (control.matches(TYPING)) {
    control.focus();
    return control.select();
  }
  control.click();
  if ("submits" in control.dataset) control.form.requestSubmit();
}

function walk(step) {
  const stops = [...document.querySelectorAll("[data-stop]")];
  stops[Math.max(0, stops.indexOf(document.activeElement) + step)]?.focus();
}

bind("j", () => walk(1));
bind("k", () => walk(-1));
