// Keeps a served page current, and says so plainly when it cannot.
const PATIENCE_MS = 10_000;
const HIDDEN_REFRESH_MS = 60_000;

const main = document.querySelector("main");
const banner = Object.assign(document.createElement("div"), { id: "lost", hidden: true });
banner.setAttribute("role", "alert");
document.body.prepend(banner);

let title = document.title;
// A sleeping phone stops the one clock, and the other can be set back, so the longer span counts.
let heard = [Date.now(), performance.now()];
let failures = 0;
let why = "";
let asking = false;
/** Each part as it was served, by its name. The page's own copies have been drawn into since. */
let served = new Map();

function silenceMs() {
  return Math.max(Date.now() - heard[0], performance.now() - heard[1]);
}

function span(ms) {
  const units = [[48 * HOUR, DAY, "days"], [2 * HOUR, HOUR, "hours"], [120, 60, "minutes"], [0, 1, "seconds"]];
  const [, seconds, name] = units.find(([least]) => ms / 1000 >= least) ?? units.at(-1);
  return `${Math.floor(ms / 1000 / seconds)} ${name}`;
}

function showContact() {
  const lost = failures > 1 || silenceMs() > (document.hidden ? 3 * HIDDEN_REFRESH_MS : page.refreshMs + PATIENCE_MS);
  if (lost && banner.hidden) {
    element(banner, "b", "", `No contact with ${page.source}`);
    element(banner, "span");
  }
  if (lost) banner.lastChild.textContent = ` This page is ${span(silenceMs())} old. Do not rely on it.${why}`;
  else banner.replaceChildren();
  banner.hidden = !lost;
  document.body.classList.toggle("lost", lost);
  document.title = lost ? `No contact · ${title.split(" · ").slice(1).join(" · ")}` : title;
}

function nameOf(part) {
  return part.id || part.tagName;
}

/** A part's markup and the data of its charts. */
function contentOf(part, data) {
  const ids = [...part.querySelectorAll("figure")].map((figure) => figure.id);
  const charts = data.charts.filter((spec) => ids.includes(`chart-${spec.id}`));
  return part.outerHTML + JSON.stringify([charts, part.querySelector("#in-time") && data.time]);
}

/** Puts each part that has changed in its place, and leaves the others as the reader has them. */
function take(fresh) {
  const data = JSON.parse(fresh.getElementById("data").textContent);
  if (data.release !== page.release) location.reload();
  const open = [...main.querySelectorAll("details[open]")].map((details) => details.id);
  const shown = new Map([...main.children].map((part) => [nameOf(part), part]));
  const before = served;
  const scrolled = scrollY;
  served = new Map();
  const parts = [...fresh.querySelector("main").children].map((part) => {
    const name = nameOf(part);
    served.set(name, contentOf(part, data));
    // An open list of periods would close under the reader's finger.
    const inUse = document.activeElement?.tagName === "SELECT" && shown.get(name)?.contains(document.activeElement);
    if (inUse) served.set(name, before.get(name));
    return inUse || served.get(name) === before.get(name) ? shown.get(name) : part;
  });
  const kept = new Set(parts);
  for (const part of shown.values()) if (!kept.has(part)) part.remove();
  let next = main.firstElementChild;
  for (const part of parts) {
    if (part === next) next = next.nextElementSibling;
    else main.insertBefore(part, next);
  }
  for (const id of open) document.getElementById(id)?.setAttribute("open", "");
  page = data;
  title = fresh.title;
  draw();
  if (scrollY !== scrolled) scrollTo(0, scrolled);
}

async function ask() {
  if (asking || (document.hidden && silenceMs() < HIDDEN_REFRESH_MS)) return;
  asking = true;
  const sent = [Date.now(), performance.now()];
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(), PATIENCE_MS);
  try {
    // The page's own address may hold a login, which fetch refuses.
    const reply = await fetch(location.origin + location.pathname, { cache: "no-store", signal: late.signal });
    why = reply.ok ? "" : ` The server answers with error ${reply.status}.`;
    if (!reply.ok) throw new Error(why);
    take(new DOMParser().parseFromString(await reply.text(), "text/html"));
    [heard, failures] = [sent, 0];
  } catch {
    failures++;
  }
  clearTimeout(timer);
  asking = false;
  showContact();
}

main.addEventListener("change", (event) => event.target.blur());
setInterval(ask, page.refreshMs);
setInterval(showContact, 1000);
for (const type of ["visibilitychange", "pageshow", "online"]) {
  addEventListener(type, () => {
    showContact();
    ask();
  });
}
