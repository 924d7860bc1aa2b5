// Claims the open case, and renews the claim only while someone is there, so that an abandoned one lapses.

import { send } from "./sending.js";

const RENEW_MS = 30_000;

export function keepClaim(decision, isWatching) {
  const refusal = document.getElementById("refusal");
  let present = false;

  async function claim() {
    if (document.hidden || decision.querySelector("[aria-busy=true]")) return;
    present = false;
    try {
      await send(decision.dataset.claim, decision.dataset.csrf);
      refusal.hidden = true;
    } catch (error) {
      // A refusal that crosses this person's own decision is no news.
      if (!error.status || error.status >= 500 || decision.querySelector("[aria-busy=true]")) return;
      Object.assign(refusal, { textContent: `${error.message} Skip to go on.`, hidden: false });
    }
  }

  for (const type of ["keydown", "pointermove", "pointerdown", "wheel"]) {
    addEventListener(type, () => (present = true), { passive: true });
  }
  document.addEventListener("visibilitychange", claim);
  setInterval(() => (present || isWatching()) && claim(), RENEW_MS);
  claim();
}
