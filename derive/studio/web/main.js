// The bar at the top, and which screen is shown.

import { app, call, listFiles, showStatus, t, told } from "./app.js";
import { bankScreen } from "./bank.js";
import { Queue, fill, h, select } from "./dom.js";
import { examScreen } from "./exam.js";
import { markingScreen } from "./marking-screen.js";
import { problemScreen } from "./problem.js";
import { resultsScreen } from "./results.js";

/** @type {Record<string, (root: HTMLElement, name: string) => Promise<import("./app.js").Screen | void>>} */
const SCREENS = {
  bank: bankScreen,
  problem: problemScreen,
  exam: examScreen,
  marking: markingScreen,
  results: resultsScreen,
};
/** @type {Record<string, string>} what each screen last had open */
const opened = {};
/** @type {import("./app.js").Screen | void} */
let current;
const changes = new Queue();

// A key or a click that has failed must not look as if it had worked.
addEventListener("error", (event) => event.error && showStatus("not_saved"));

/** @param {string[]} wishes */
async function loadLabels(wishes) {
  const found = await call("files.labels", { wishes });
  if (!told(found)) Object.assign(app, found);
  document.documentElement.lang = app.language;
  document.title = `${app.folder} · derive`;
}

/** @param {string} shown */
function showBar(shown) {
  const tabs = Object.keys(SCREENS).map((screen) =>
    h("a", { href: `#${screen}`, "aria-current": screen === shown ? "page" : "false" }, t(`tab_${screen}`)),
  );
  const languages = select(
    Object.entries(app.languages),
    app.language,
    (code) => {
      localStorage.setItem("language", code);
      changes.add(() => loadLabels([code]).then(show));
    },
    { id: "language", "aria-label": t("language") },
  );
  fill(
    /** @type {HTMLElement} */ (document.getElementById("bar")),
    h(".brand", {}, h("img", { src: "icon.svg", alt: "" }), "derive"),
    h("nav", {}, tabs),
    h(".spacer"),
    app.status,
    h("span.folder", {}, app.folder),
    languages,
  );
}

async function show() {
  await current?.leave?.();
  const [wish, name] = location.hash.slice(1).split("/");
  const screen = Object.hasOwn(SCREENS, wish) ? wish : "bank";
  const slot = screen === "results" ? "marking" : screen;
  if (name !== undefined) opened[slot] = decodeURIComponent(name);
  await listFiles();
  showStatus("");
  showBar(screen);
  const root = h(`.screen.${screen}`);
  document.getElementById("screen")?.replaceChildren(root);
  current = await SCREENS[screen](root, opened[slot] ?? "");
}

addEventListener("hashchange", () => changes.add(show));
addEventListener("beforeunload", (event) => current?.isBusy?.() && event.preventDefault());
// A file that is dropped beside its place would be opened in the place of the studio.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
changes.add(async () => {
  await loadLabels([localStorage.getItem("language") ?? "", ...navigator.languages.map((code) => code.slice(0, 2))]);
  await show();
});
