// The preview of a decision on many cases. It has no address, as 500 ids fit in none, so the history keeps its form.

import { on } from "./events.js";
import { show } from "./forms.js";
import { send } from "./sending.js";

const preview = () => document.getElementById("bulk");
const ask = ({ address, body }) => send(address, document.querySelector("[name=csrf]").value, new URLSearchParams(body));
let recounting = 0;

function remember(form) {
  const bulk = { address: form.getAttribute("action"), body: [...new FormData(form)].filter(([name]) => name !== "csrf") };
  history[history.state?.bulk ? "replaceState" : "pushState"]({ bulk }, "");
  return bulk;
}

/** Only the counts are replaced, so that a case which was unticked stays listed and can be ticked again. */
async function recount(form) {
  const turn = ++recounting;
  const lists = [...form.querySelectorAll(".effects")];
  for (const list of lists) list.replaceChildren();
  if (!form.querySelector(".select input:checked")) return;
  const { page } = await ask(remember(form)).catch(() => ({}));
  if (turn !== recounting) return;
  const fresh = new DOMParser().parseFromString(page ?? "", "text/html");
  for (const list of lists) {
    const counts = fresh.querySelector(`#${list.closest("section").id} .effects`);
    list.replaceChildren(...(counts?.childNodes ?? ["The counts could not be fetched. Press Preview again."]));
  }
}

document.addEventListener("page:changed", () => {
  const form = preview();
  if (!form || "kept" in form.dataset) return;
  form.dataset.kept = "";
  remember(form);
});
// The timer lets "Select all" tick the boxes first.
on("change", "#bulk [type=checkbox]", ({ form }) => setTimeout(recount, 0, form));
on("change", "#bulk textarea", ({ form }) => remember(form));
// The next page can have the preview's address, and would then inherit its form.
const forget = () => history.state?.bulk && history.replaceState(null, "");
on("click", "#bulk [name=action]", forget);
on("click", "a[href]", (link) => link.href === location.href && forget());

addEventListener("popstate", () => !location.hash && Boolean(history.state?.bulk) !== Boolean(preview()) && location.reload());
if (history.state?.bulk && "source" in document.body.dataset) {
  ask(history.state.bulk).then(({ page }) => show(page), forget);
}
