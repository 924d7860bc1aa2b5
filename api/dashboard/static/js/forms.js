// Sends forms without leaving the page, so that a refusal shows beside what was typed and loses none of it.

import { announceChange, on } from "./events.js";
import { send } from "./sending.js";

on("submit", "form[method=post]:not([data-downloads])", async (form, event) => {
  if (event.defaultPrevented) return;
  event.preventDefault();
  if (document.querySelector("form[aria-busy=true]")) return;
  if (form.dataset.confirm && !confirm(form.dataset.confirm)) return;
  const progress = form.querySelector("progress");
  const showProgress = progress && ((value) => Object.assign(progress, { value, hidden: false }));
  form.setAttribute("aria-busy", true);
  form.querySelector(".refusal")?.remove();
  for (const field of form.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
  try {
    const { address, body } = contentOf(form, event.submitter);
    const answer = await send(address, form.elements.csrf.value, body, showProgress);
    if (answer.location) location.assign(answer.location);
    else show(answer.page);
  } catch (error) {
    form.removeAttribute("aria-busy");
    if (progress) progress.hidden = true;
    refuse(form, error.message, error.fields);
  }
});

// A page that comes back from the browser's history may show a case that is closed, or a session that has ended.
addEventListener("pageshow", (event) => event.persisted && location.reload());

function contentOf(form, submitter) {
  // A field named "action" hides the form's own property.
  const address = new URL(submitter?.getAttribute("formaction") ?? form.getAttribute("action"), location.href);
  const fields = new FormData(form, submitter);
  fields.delete("csrf");
  for (const { name, value } of form.querySelectorAll("[data-in-query]")) {
    address.searchParams.set(name, value);
    fields.delete(name);
  }
  const file = form.querySelector("[data-is-body]")?.files[0];
  if (file) address.searchParams.set("file_name", file.name);
  return { address, body: file ?? (form.enctype === "multipart/form-data" ? fields : new URLSearchParams(fields)) };
}

export function show(page) {
  const main = new DOMParser().parseFromString(page, "text/html").querySelector("main");
  document.querySelector("main").replaceWith(main);
  announceChange();
  scrollTo(0, 0);
  (main.querySelector("[data-arrives]") ?? main).focus({ preventScroll: true });
}

function refuse(form, message, names = []) {
  const fields = names.map((name) => form.elements[name]).filter(Boolean);
  for (const field of fields) field.setAttribute("aria-invalid", true);
  const note = Object.assign(document.createElement("p"), { className: "note bad refusal", textContent: message });
  note.setAttribute("role", "alert");
  if (fields.length) {
    (fields[0].closest(".category-rules > div, .numbers, .term-list") ?? fields[0]).after(note);
    fields[0].focus({ preventScroll: true });
  } else if (form.matches(".lone, :has(.selection)") && !form.closest(".decision")) {
    document.querySelector("main > .refusal")?.remove();
    document.querySelector("main").prepend(note);
  } else {
    form.append(note);
  }
  note.scrollIntoView({ block: fields.length ? "center" : "nearest" });
}
