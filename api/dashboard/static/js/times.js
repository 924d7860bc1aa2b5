// Times in the reader's zone, and countdowns by the server's clock: a laptop's own may be minutes out.

const SOON_FROM = 0.8;
const serverNow = Date.parse(document.body.dataset.now);
const skew = serverNow ? serverNow - Date.now() : 0;
// A creator's page in another language has its times in that language too.
const locale = document.documentElement.lang === "en" ? undefined : document.documentElement.lang;
const brief = { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" };
const thisYear = new Intl.DateTimeFormat(locale, brief);
const anyYear = new Intl.DateTimeFormat(locale, { ...brief, year: "numeric" });
const full = new Intl.DateTimeFormat(locale, { dateStyle: "full", timeStyle: "long" });

function span(seconds) {
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  if (hours >= 48) return `${Math.floor(hours / 24)} d ${hours % 24} h`;
  if (hours) return `${hours} h ${minutes % 60} min`;
  return minutes ? `${minutes} min ${String(seconds % 60).padStart(2, "0")} s` : `${seconds} s`;
}

function tick() {
  const now = Date.now() + skew;
  for (const time of document.querySelectorAll(".countdown")) {
    const [due, opened] = [time.dateTime, time.dataset.opened].map(Date.parse);
    const text = `${span(Math.floor(Math.abs(due - now) / 1000))} ${due < now ? "late" : "left"}`;
    if (time.textContent !== text) time.textContent = text;
    time.classList.toggle("late", due < now);
    time.classList.toggle("soon", (now - opened) / (due - opened) > SOON_FROM);
  }
}

function localise() {
  for (const time of document.querySelectorAll("time:not([title])")) {
    const moment = new Date(time.dateTime);
    time.title = full.format(moment);
    time.textContent = (moment.getFullYear() === new Date().getFullYear() ? thisYear : anyYear).format(moment);
  }
  tick();
}

localise();
document.addEventListener("page:changed", localise);
setInterval(tick, 1000);
