// The bundled problems and the lecturer's own, each with its statement and key.

import { app, call, faultView, go, isBundled, t, titleOf, toast, told } from "./app.js";
import { choose, matches, newFile, newFileButton, openCopy, wordsOf } from "./dialogs.js";
import { button, fill, h } from "./dom.js";
import { Preview } from "./preview.js";

let query = "";
let chosen = "";

/** @param {string} problem */
export async function addToExam(problem) {
  const own = app.files.exams.filter((one) => !isBundled(one.name));
  const options = [
    ...own.map((one) => ({ value: one.name, label: titleOf(one), detail: one.name })),
    { value: "", label: t("new_exam") },
  ];
  const wish = own.length === 1 ? own[0].name : own.length ? await choose(t("add_to_exam"), options) : "";
  const name = wish === "" ? await newFile("exam") : wish;
  if (!name) return;
  if (wish === "" && told(await call("exams.edit", { name, problems: [] }))) return;
  if (told(await call("exams.edit", { name, add: problem }))) return;
  toast(
    h(
      ".row",
      {},
      t("added", { name }),
      button(t("open"), () => go("exam", name)),
    ),
  );
}

/** @param {HTMLElement} root */
export async function bankScreen(root) {
  const { problems, exams } = app.files;
  const list = h(".list");
  const head = h(".toolbar");
  const preview = new Preview();
  const search = h("input", { type: "search", placeholder: t("search_bank"), "aria-label": t("search"), value: query });

  const showList = () => {
    const fitting = problems.filter((one) => matches(`${wordsOf(one)} ${one.topic && t(`topic_${one.topic}`)}`, query));
    const groups = [...new Set(fitting.map((one) => one.topic))].map((topic) => [
      h("h3", {}, topic ? t(`topic_${topic}`) : t("my_problems")),
      ...fitting
        .filter((one) => one.topic === topic)
        .map((one) =>
          h(
            "button.item",
            { onclick: () => open(one), "aria-current": one.name === chosen, "data-name": one.name },
            titleOf(one),
            !topic && h("small", {}, one.name),
          ),
        ),
    ]);
    fill(list, groups, !fitting.length && h("p.quiet", {}, t("nothing_found")));
  };

  /** @param {import("./app.js").Listed} entry */
  const open = async (entry) => {
    chosen = entry.name;
    for (const item of list.querySelectorAll(".item"))
      item.setAttribute("aria-current", String(item.dataset.name === chosen));
    const edit = isBundled(chosen)
      ? button(t("copy_to_edit"), () => openCopy("problem", entry.name), "primary")
      : button(t("edit"), () => go("problem", entry.name), "primary");
    fill(
      head,
      h("h2", {}, titleOf(entry)),
      h(".spacer"),
      button(t("add_to_exam"), () => addToExam(entry.name)),
      edit,
    );
    preview.dim(true);
    const found = await call("problems.preview", { name: entry.name, lang: app.language });
    if (chosen !== entry.name || found.superseded) return;
    if (found.pages) await preview.show(found);
    else preview.showInstead(...found.faults.map((/** @type {any} */ fault) => faultView(fault)));
    preview.element.scrollTop = 0;
  };

  search.oninput = () => {
    query = search.value;
    showList();
  };
  search.onkeydown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key === "Enter") list.querySelector(".item")?.click();
  };
  const isNew = [...problems, ...exams].every((one) => isBundled(one.name));
  const welcome = h(
    ".welcome",
    {},
    h("", {}, h("strong", {}, t("welcome")), h("p", {}, t("welcome_text"))),
    h(".spacer"),
    button(t("try_demo"), () => openCopy("exam", "bank:demo")),
  );
  fill(
    root,
    h("aside", {}, h(".toolbar", {}, search), list, h(".foot", {}, newFileButton("problem"))),
    h("section", {}, isNew && welcome, head, preview.element),
  );
  showList();
  const first = problems.find((one) => one.name === chosen) ?? problems[0];
  if (first) void open(first);
}
