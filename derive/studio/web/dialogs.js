// Asking for a name, a choice or a file.

import { app, call, go, isBundled, listFiles, t, titleOf, told } from "./app.js";
import { button, fill, folded, h, select } from "./dom.js";

/**
 * @template T
 * @param {string} title
 * @param {(close: (result: T | undefined) => void) => import("./dom.js").Child} content
 * @returns {Promise<T | undefined>}
 */
function dialog(title, content) {
  return new Promise((resolve) => {
    const box = h("dialog", { "aria-label": title });
    const close = (/** @type {T | undefined} */ result) => {
      box.close();
      box.remove();
      resolve(result);
    };
    box.oncancel = () => close(undefined);
    // A search field would keep this key to itself.
    box.onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key === "Escape") close(undefined);
    };
    box.onmousedown = (/** @type {Event} */ event) => {
      if (event.target === box) close(undefined);
    };
    fill(box, h(".dialog", {}, h("h2", {}, title), [content(close)].flat(2)));
    document.body.append(box);
    box.showModal();
  });
}

/**
 * @param {string} title
 * @param {string} value
 * @returns {Promise<string | undefined>}
 */
export function askText(title, value = "") {
  return dialog(title, (close) => {
    const input = h("input", { value, autofocus: true, "aria-label": title, onfocus: () => input.select() });
    input.onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      close(input.value);
    };
    return [
      input,
      h(
        ".row.end",
        {},
        button(t("cancel"), () => close(undefined)),
        button(t("ok"), () => close(input.value), "primary"),
      ),
    ];
  });
}

/**
 * @param {string} title
 * @param {string} text
 * @param {string} action
 */
export function confirm(title, text, action) {
  return dialog(title, (close) => [
    h("p", {}, text),
    h(
      ".row.end",
      {},
      button(t("cancel"), () => close(false)),
      button(action, () => close(true), "danger"),
    ),
  ]);
}

/**
 * @param {string} title
 * @param {{value: string, label: string, detail?: string, words?: string}[]} options
 * @returns {Promise<string | undefined>}
 */
export function choose(title, options) {
  return dialog(title, (close) => {
    const list = h(".list.choices");
    const search = h("input", { type: "search", placeholder: t("search"), hidden: options.length < 8 });
    search.oninput = () => {
      const fitting = options.filter((one) => matches(`${one.label} ${one.detail} ${one.words}`, search.value));
      fill(
        list,
        fitting.map((one) =>
          h("button.item", { onclick: () => close(one.value) }, one.label, h("small", {}, one.detail)),
        ),
        !fitting.length && h("p.quiet", {}, t("nothing_found")),
      );
    };
    search.onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      list.firstChild?.click();
    };
    search.oninput();
    return [
      search,
      list,
      h(
        ".row.end",
        {},
        button(t("cancel"), () => close(undefined)),
      ),
    ];
  });
}

/**
 * @param {string} text
 * @param {string} query
 */
export function matches(text, query) {
  const whole = folded(text);
  return folded(query)
    .split(/\s+/)
    .every((word) => whole.includes(word));
}

/** @param {import("./app.js").Listed} entry */
export function wordsOf(entry) {
  return `${entry.id} ${Object.values(entry.titles).join(" ")} ${entry.words}`;
}

/** @param {(entry: import("./app.js").Listed) => boolean} wanted */
export function chooseProblem(wanted = () => true) {
  const options = app.files.problems.filter(wanted).map((one) => ({
    value: one.name,
    label: titleOf(one),
    detail: isBundled(one.name) ? t(`topic_${one.topic}`) : one.name,
    words: wordsOf(one),
  }));
  return choose(t("choose_problem"), options);
}

/**
 * Asks for its name, and gives that of the file.
 * @param {"problem" | "exam"} kind
 * @returns {Promise<string>}
 */
export async function newFile(kind) {
  const title = await askText(t(`name_of_${kind}`), kind);
  const made = title ? await call("files.new", { kind, title, lang: app.language }) : {};
  if (told(made) || !made.name) return "";
  await listFiles();
  return made.name;
}

/**
 * @param {"problem" | "exam"} kind
 * @param {string} style
 */
export function newFileButton(kind, style = "") {
  return button(
    t(`new_${kind}`),
    async () => {
      const name = await newFile(kind);
      if (name) go(kind, name);
    },
    style,
  );
}

/**
 * @param {"problem" | "exam"} kind
 * @param {string} name
 */
export async function openCopy(kind, name) {
  const made = await call("files.copy", { name });
  if (told(made)) return;
  await listFiles();
  go(kind, made.name);
}

/**
 * @param {"problem" | "exam"} kind
 * @param {{name: string}[]} files
 * @param {string} open
 */
export function fileChooser(kind, files, open) {
  return select(
    files.map((one) => [one.name, one.name]),
    open,
    (other) => go(kind, other),
    { "aria-label": t(`tab_${kind}`), className: "file" },
  );
}

/**
 * A button that asks for spreadsheets.
 * @param {string} label
 * @param {(files: File[]) => unknown} take
 * @param {Record<string, any>} more
 */
export function fileButton(label, take, more = {}) {
  const input = h("input", { type: "file", accept: ".xlsx,.csv,.tsv,.txt", hidden: true, ...more });
  input.onchange = () => {
    const files = [...input.files];
    input.value = "";
    if (files.length) take(files);
  };
  return [button(label, () => input.click()), input];
}
