// The editor beside the live paper and key.

import { app, call, faultView, go, isBundled, t } from "./app.js";
import { addToExam } from "./bank.js";
import { fileChooser, newFileButton } from "./dialogs.js";
import { button, debounced, empty, fill, h, select } from "./dom.js";
import { FileEditor, known } from "./editor.js";
import { Preview } from "./preview.js";

const CHECK_AFTER = 900; // milliseconds without a change
const FAULT_AFTER = 500; // the same, since a line that is half typed is no fault yet

/** @param {number} value */
function short(value) {
  return String(Number(value.toPrecision(4)))
    .replace(".", app.decimal)
    .replace("-", "−");
}

/** @param {any} survey */
function spread(survey) {
  const answers = Object.entries(survey.answers).map(([name, /** @type {any} */ one]) => {
    const bars = one.histogram.map((/** @type {number} */ count) =>
      h("i", {
        title: String(count),
        style: { height: `${Math.max((100 * count) / Math.max(...one.histogram), 3)}%` },
      }),
    );
    const range = one.low === one.high ? short(one.low) : `${short(one.low)} … ${short(one.high)}`;
    return h(
      ".spread",
      {},
      h(".bars", {}, bars),
      h("", {}, h("code", {}, name), h("small", {}, `${range} ${one.unit === "1" ? "" : one.unit}`)),
    );
  });
  const share = Math.round((100 * survey.passed) / survey.draws);
  const variants = `${survey.exact ? "" : "≈ "}${Number(survey.variants.toPrecision(survey.exact ? 9 : 2)).toLocaleString(app.language)}`;
  return [
    h(".share", {}, h("strong", {}, t("draws_pass", { n: share })), h("small", {}, t("different", { n: variants }))),
    answers,
  ];
}

/**
 * @param {any} doubt
 * @param {FileEditor} editor
 */
function doubtView(doubt, editor) {
  const readings = doubt.readings.map((/** @type {any} */ one, /** @type {number} */ k) =>
    h(
      ".reading",
      {},
      h("small", {}, [t(k ? "other_reading" : "as_typed"), one.how].filter(Boolean).join(": ")),
      h("strong", {}, one.results),
      one.edits.map((/** @type {any} */ edit) => h("code", {}, edit.text)),
      button(t("this_is_meant"), () => editor.replace(one.edits), "", { disabled: !doubt.is_here }),
    ),
  );
  return h(
    ".fault.warning.doubt",
    {},
    h("", {}, h("span.where", {}, t("line", { n: doubt.readings[0].edits[0].line })), t("two_readings")),
    h(".readings", {}, readings),
  );
}

/**
 * @param {HTMLElement} root
 * @param {string} wish
 */
export async function problemScreen(root, wish) {
  const own = app.files.problems.filter((one) => !isBundled(one.name));
  const name = own.find((one) => one.name === wish)?.name ?? own[0]?.name;
  if (!name)
    return fill(
      root,
      empty(
        t("no_problem"),
        t("no_problem_text"),
        newFileButton("problem", "primary"),
        button(t("open_bank"), () => go("bank")),
      ),
    );

  const editor = new FileEditor(name, () => refresh(true));
  const preview = new Preview((link) => editor.reveal(link));
  const [faults, tools, survey] = [h(".faults"), h(".toolbar"), h(".survey")];
  const state = { lang: app.language, seed: /** @type {number | null} */ (null), turn: 0, isOpen: true };
  /** @type {any} */
  let [shown, checked] = [{}, {}];

  const showFaults = () => {
    const kinded = (/** @type {any[] | undefined} */ list, /** @type {string} */ kind) =>
      (list ?? []).map((one) => ({ ...one, kind }));
    const all = [
      ...kinded(shown.faults ?? checked.errors ?? checked.faults, "error"),
      ...kinded(shown.warnings, "warning"),
      ...kinded(checked.warnings, "warning"),
    ];
    const unique = [...new Map(all.map((one) => [one.cause + one.line, one])).values()];
    const doubts = shown.doubts ?? [];
    const doubted = doubts
      .filter((/** @type {any} */ one) => one.is_here)
      .flatMap((/** @type {any} */ one) => one.readings[0].edits);
    const isHere = (/** @type {any} */ one) => one.file === name && one.line;
    editor.underline([
      ...unique.filter(isHere),
      ...doubted.map((/** @type {any} */ edit) => ({ ...edit, cause: t("two_readings"), kind: "warning" })),
    ]);
    const views = unique.map((one) =>
      Object.assign(faultView(one, one.kind, one.file !== name), {
        onclick: isHere(one) ? () => editor.reveal(one) : null,
      }),
    );
    fill(
      faults,
      views.slice(0, shown.faults?.length ?? 0),
      doubts.map((/** @type {any} */ one) => doubtView(one, editor)),
      views.slice(shown.faults?.length ?? 0),
    );
  };

  const check = debounced(async () => {
    const turn = state.turn;
    const found = await call("problems.check", { name });
    if (found.superseded || turn !== state.turn || !state.isOpen) return;
    checked = found;
    survey.classList.remove("stale");
    fill(survey, found.survey && spread(found.survey));
    showFaults();
  }, CHECK_AFTER);

  const showTools = (/** @type {string[]} */ codes) => {
    const languages = codes.map((code) => /** @type {[string, string]} */ ([code, app.languages[code] ?? code]));
    const change = (/** @type {object} */ changes) => refresh(false, Object.assign(state, changes));
    fill(
      tools,
      button(t("other_numbers"), () => change({ seed: (state.seed ?? 0) + 1 })),
      state.seed !== null && button(t("usual_numbers"), () => change({ seed: null }), "plain"),
      h(".spacer"),
      languages.length > 1 &&
        select(languages, shown.language, (lang) => change({ lang }), { "aria-label": t("language") }),
      button(t("add_to_exam"), () => addToExam(name)),
    );
  };

  /**
   * @param {boolean} hasChanged
   * @param {{lang: string, seed: number | null}} wanted
   * @returns {Promise<void>}
   */
  async function refresh(hasChanged, { lang, seed } = state) {
    if (hasChanged) {
      state.turn += 1;
      checked = {};
      check.cancel();
      survey.classList.add("stale");
    }
    const slow = setTimeout(() => preview.dim(true), 1000);
    const { turn } = state;
    const pause = new Promise((resolve) => setTimeout(resolve, turn > 1 && hasChanged ? FAULT_AFTER : 0));
    const found = await call("problems.preview", { name, lang, seed });
    clearTimeout(slow);
    if (found.faults) await pause;
    if (found.superseded || !state.isOpen || (found.faults && turn !== state.turn)) return;
    shown = found;
    known.names = found.names ?? known.names;
    showFaults();
    if (!found.pages) return preview.dim(true);
    showTools(found.languages);
    await preview.show(found);
    if (survey.classList.contains("stale")) check();
  }

  const files = fileChooser("problem", own, name);
  fill(
    root,
    h(
      "section.left",
      {},
      h(".toolbar", {}, files, h(".spacer"), newFileButton("problem")),
      editor.banner,
      editor.element,
      faults,
    ),
    h("section", {}, tools, preview.element, survey),
  );
  showTools([]);
  await editor.open("problem");
  void refresh(true);
  return {
    isBusy: () => editor.isDirty(),
    leave: async () => {
      state.isOpen = false;
      check.cancel();
      await editor.close();
    },
  };
}
