/** Calls `act(element, event)` for each event of this type inside an element that matches. */
export function on(type, selector, act, root = document) {
  root.addEventListener(type, (event) => {
    const element = event.target.closest?.(selector);
    if (element) act(element, event);
  });
}

/** Tells the other modules that part of the page was replaced. */
export function announceChange() {
  document.dispatchEvent(new Event("page:changed"));
}
