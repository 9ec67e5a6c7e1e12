// What all screens share: the server, the labels, and what the folder holds.

import { h } from "./dom.js";

/** @typedef {{file: string, line: number, column: number, width: number, cause: string, remedy: string, note: string}} Fault */
/** @typedef {{name: string, id: string, topic: string, titles: Record<string, string>, words: string}} Listed */
/** @typedef {{leave?: () => unknown, isBusy?: () => boolean}} Screen */

export const app = {
  language: "en",
  /** @type {Record<string, string>} */
  languages: {},
  /** @type {Record<string, string>} */
  labels: {},
  decimal: ".",
  folder: "",
  /** @type {{problems: Listed[], exams: Listed[], printed: string[], tables: string[]}} */
  files: { problems: [], exams: [], printed: [], tables: [] },
  status: h("span.status", { id: "status" }),
};

/**
 * @param {string} key
 * @param {Record<string, string | number>} slots
 */
export function t(key, slots = {}) {
  return (app.labels[key] ?? key).replace(/\{(\w+)\}/g, (_, name) => String(slots[name] ?? ""));
}

/** @param {number | string | null} value */
export function number(value) {
  return value === null
    ? "?"
    : String(typeof value === "number" ? Number(value.toFixed(2)) : value).replace(".", app.decimal);
}

/** @param {"saving" | "saved" | "not_saved" | ""} state */
export function showStatus(state) {
  app.status.dataset.state = state;
  app.status.textContent = state && t(state);
}

/**
 * @param {string} address
 * @param {BodyInit} body
 * @returns {Promise<any>}
 */
async function post(address, body) {
  try {
    return await (await fetch(address, { method: "POST", body })).json();
  } catch {
    return { faults: [{ cause: t("gone"), remedy: t("gone_remedy") }] };
  }
}

// Leaving a field saves it. Were the page drawn anew while the button is still down, that click would be lost.
let clickEnds = Promise.resolve();
addEventListener("pointerdown", () => {
  clickEnds = new Promise((resolve) => {
    addEventListener("pointerup", () => setTimeout(resolve), { once: true });
    setTimeout(resolve, 600);
  });
});

/**
 * The answer of a task. What went wrong is in its `faults`.
 * @param {string} task
 * @param {Record<string, unknown>} given
 */
export async function call(task, given = {}) {
  const found = await post(`call/${task}`, JSON.stringify(given));
  await clickEnds;
  return found;
}

/**
 * The name under which the file was saved, or nothing.
 * @param {File} file
 * @param {string} folder
 * @returns {Promise<string>}
 */
export async function upload(file, folder) {
  const found = await post(`upload?${new URLSearchParams({ name: file.name, folder })}`, file);
  return told(found) ? "" : found.name;
}

/** @param {string} name */
export function addressOf(name) {
  return `file/${name.split("/").filter(Boolean).map(encodeURIComponent).join("/")}`;
}

export async function listFiles() {
  const found = await call("listing.everything");
  if (!told(found)) app.files = found;
}

/** @param {Listed} entry */
export function titleOf(entry) {
  return entry.titles[app.language] || Object.values(entry.titles)[0] || entry.id;
}

/** @param {string} name */
export function isBundled(name) {
  return name.startsWith("bank:");
}

/**
 * @param {string} screen
 * @param {string} name
 */
export function go(screen, name = "") {
  location.hash = `${screen}/${encodeURIComponent(name)}`;
}

/**
 * @param {Partial<Fault>} fault
 * @param {string} kind
 * @param {boolean} withFile
 */
export function faultView(fault, kind = "error", withFile = true) {
  const where = [withFile && fault.file, fault.line && t("line", { n: fault.line })].filter(Boolean).join(", ");
  const coded = (/** @type {string} */ text) => text.split("`").map((part, k) => (k % 2 ? h("code", {}, part) : part));
  return h(
    `.fault.${kind}`,
    {},
    h("", {}, where && h("span.where", {}, where), coded(fault.cause ?? "")),
    [fault.note, fault.remedy].map((text) => text && h(".remedy", {}, coded(text))),
  );
}

/** @param {Node | string} content */
export function toast(content, seconds = 5) {
  const one = h(".toast", { onclick: () => one.remove() }, content);
  document.getElementById("toasts")?.replaceChildren(one);
  setTimeout(() => one.remove(), seconds * 1000);
}

/**
 * Shows the faults of an answer, and says whether it has any.
 * @param {{faults?: Fault[]}} found
 */
export function told(found) {
  if (found.faults)
    toast(
      h(
        "",
        {},
        found.faults.slice(0, 3).map((fault) => faultView(fault)),
      ),
      15,
    );
  return Boolean(found.faults);
}
