// The table of results, its histogram, corrections, and every file that `derive mark` writes.

import { app, call, faultView, go, isBundled, number, t, upload } from "./app.js";
import { askText, chooseProblem, fileButton } from "./dialogs.js";
import { button, empty, fill, h, select, symbols } from "./dom.js";
import { nothingPrinted, printedFolder } from "./marking-screen.js";
import { lastScript } from "./marking.js";
import { fileLinks } from "./printing.js";

/** @param {any} found */
function histogramCard({ histogram, passes, fail, rows }) {
  const tallest = Math.max(...histogram, 1);
  const bars = histogram.map((/** @type {number} */ count) =>
    h(".bar", { style: { height: `${(78 * count) / tallest}%` } }, count > 0 && h("span", {}, count)),
  );
  const lines = passes.map((/** @type {[string, number]} */ [grade, least]) =>
    h(".threshold", { style: { left: `${least}%` }, title: `≥ ${least} %` }, number(grade)),
  );
  const ticks = [0, 20, 40, 60, 80, 100].map((share) => h("span", {}, share === 100 ? "100 %" : share));
  const grades = passes.length ? [fail, ...passes.map((/** @type {[string, number]} */ [grade]) => grade)] : [];
  const counts = grades.map((grade) =>
    h(
      "span.chip",
      {},
      h("strong", {}, `${t("column_grade")} ${number(grade)}`),
      `: ${rows.filter((/** @type {any} */ row) => row.grade === grade).length}`,
    ),
  );
  return h(
    ".card",
    {},
    h("h3", {}, t("spread")),
    h(".histogram", {}, lines, bars),
    h(".ticks", {}, ticks),
    counts.length > 0 && h(".row.wrap", {}, counts),
  );
}

/**
 * @param {any} found
 * @param {(options: Record<string, unknown>) => unknown} run
 */
function problemsCard({ problems }, run) {
  const lines = problems.map((/** @type {any} */ problem, /** @type {number} */ k) => {
    const decide = async (/** @type {string} */ what) => {
      const corrected = what === "corrected" && (await chooseProblem((one) => !isBundled(one.name)));
      choice.value = "";
      if (what !== "corrected" || corrected) run({ [what]: corrected || [k + 1] });
    };
    const kinds = ["corrected", "annul", "award", ...(problem.rulings.length ? ["restore"] : [])];
    const options = kinds.map((kind) => /** @type {[string, string]} */ ([kind, t(`do_${kind}`)]));
    const choice = select([["", t("decide")], ...options], "", decide, {
      "aria-label": `${t("decide")} ${k + 1}`,
      className: "narrow",
    });
    return h(
      ".entry",
      {},
      h("span.number", {}, k + 1),
      h(
        ".members",
        {},
        h(
          "",
          {},
          symbols(problem.title),
          problem.rulings.map((/** @type {string} */ kind) => h("span.chip", {}, t(`result_${kind}`))),
        ),
        problem.mean !== null &&
          h("small", {}, `${t("column_mean")} ${number(problem.mean)} / ${number(problem.most)}`),
        problem.mistakes.map((/** @type {[string, number]} */ [text, count]) =>
          h("small", {}, `${count} × `, symbols(text)),
        ),
      ),
      choice,
    );
  });
  return h(".card", {}, h("h3", {}, t("problems")), lines);
}

/**
 * @param {any} found
 * @param {string} folder
 */
function table({ rows, problems, outside, passes, most }, folder) {
  const numbers = [
    ...problems.map((/** @type {unknown} */ _, /** @type {number} */ k) => `${k + 1}.`),
    ...outside,
    `Σ / ${number(most)}`,
    "%",
    ...(passes.length ? [t("column_grade")] : []),
  ];
  const lines = rows.map((/** @type {any} */ row) => {
    const cells = [
      ...row.points,
      ...row.outside,
      row.total,
      row.percent,
      ...(passes.length ? [row.grade || null] : []),
    ];
    const open = () => {
      lastScript[folder] = row.id;
      go("marking", folder);
    };
    return h(
      "tr",
      { onclick: open, "data-id": row.id },
      h("td.quiet", {}, row.id),
      h("td", {}, row.name),
      row.attendance === "present"
        ? cells.map((cell, k) =>
            h(
              `td.figure.${cell === null ? "doubt" : k >= row.points.length + row.outside.length ? "strong" : ""}`,
              {},
              row.done[k] === false ? "–" : number(cell),
            ),
          )
        : h("td.quiet.figure", { colSpan: numbers.length }, t(row.attendance)),
    );
  });
  const head = h(
    "tr",
    {},
    h("th", {}, t("column_variant")),
    h("th", {}, t("column_name")),
    numbers.map((text) => h("th.figure", {}, text)),
  );
  return h(".table.marks", {}, h("table", {}, h("thead", {}, head), h("tbody", {}, lines)));
}

/**
 * @param {HTMLElement} root
 * @param {string} wish
 */
export async function resultsScreen(root, wish) {
  const { folder, chooser } = printedFolder("results", wish);
  if (folder === undefined) return fill(root, nothingPrinted());
  const [head, left, right, outcome] = [h(".toolbar"), h(".column"), h("section.scroll"), h(".outcome")];

  /**
   * A message that advises a flag gets the question for it.
   * @param {Record<string, unknown>} options
   */
  const run = async (options) => {
    root.inert = true;
    fill(outcome, h("progress", { "aria-label": t("tab_results") }));
    const found = await call("results.run", { folder, options });
    root.inert = false;
    const flag = /--(points-column|grade-column|sheet|encoding)/
      .exec(found.faults?.[0].remedy ?? "")?.[1]
      .replace("-", "_");
    const retry = async () => {
      const value = await askText(t(flag ?? ""));
      if (value) await run({ ...options, [flag ?? ""]: value });
    };
    const changes = found.changed?.map((/** @type {any[]} */ [id, name, before, after, grades]) =>
      h(
        "li",
        {},
        `${id} ${name}: ${number(before)} → ${number(after)}`,
        grades && ` (${t("column_grade")} ${grades.join(" → ")})`,
      ),
    );
    const isRuling = ["annul", "award", "restore", "corrected"].some((key) => key in options);
    const shown = await show();
    fill(
      outcome,
      found.faults?.map((/** @type {any} */ fault) => faultView(fault)),
      flag && button(`${t(flag)}…`, retry),
      changes &&
        isRuling &&
        h(
          "details",
          { open: changes.length < 8 },
          h("summary", {}, t("marks_changed", { n: changes.length })),
          h("ul", {}, changes),
        ),
      found.warnings
        ?.filter((/** @type {any} */ one) => !shown.includes(one.cause))
        .slice(0, 20)
        .map((/** @type {any} */ fault) => faultView(fault, "warning")),
      found.files && fileLinks(found.files),
    );
  };

  /**
   * @param {string} key
   * @param {boolean} multiple
   */
  const uploader = (key, multiple = false) =>
    fileButton(
      t(`upload_${key}`),
      async (files) => {
        const names = await Promise.all(files.map((file) => upload(file, `${folder}/uploads`)));
        if (names.every(Boolean)) await run({ [key]: multiple ? names : names[0] });
      },
      { multiple, id: key },
    );

  /** Gives the warnings that it shows. */
  async function show() {
    const found = await call("results.show", { folder });
    if (found.faults) {
      fill(
        left,
        found.faults.map((/** @type {any} */ fault) => faultView(fault)),
      );
      return [];
    }
    const present = found.rows.filter((/** @type {any} */ row) => row.attendance === "present").length;
    const exams = app.files.exams
      .filter((one) => !isBundled(one.name))
      .map((one) => [one.name, t("grades_of", { name: one.name })]);
    const presets = [
      ["", `${t("grades")}…`],
      ...found.presets.map((/** @type {string} */ key) => [key, t(`preset_${key}`)]),
      ...exams,
    ];
    fill(
      head,
      chooser,
      h("span.quiet", {}, t("sat", { n: present })),
      h(".spacer"),
      select(/** @type {any} */ (presets), "", (grades) => run({ grades }), {
        "aria-label": t("grades"),
        className: "narrow",
      }),
    );
    const faults = [
      ...found.questions.slice(0, 30).map((/** @type {any} */ one) => faultView(one)),
      ...found.warnings.slice(0, 10).map((/** @type {any} */ one) => faultView(one, "warning")),
    ];
    const none = empty(
      t("no_results"),
      t("no_results_text"),
      button(t("to_marking"), () => go("marking", folder), "primary"),
    );
    const other = found.other_grades;
    const offer =
      other &&
      h(
        ".banner",
        {},
        t("other_grades"),
        h(".spacer"),
        button(t("grades_of", { name: other }), () => run({ grades: other })),
      );
    const renewal =
      found.is_ahead_of_files &&
      h(
        ".banner",
        {},
        t("files_behind"),
        h(".spacer"),
        button(t("renew_files"), () => run({})),
      );
    fill(left, offer, renewal, present ? table(found, folder) : none, h(".faults", {}, faults));
    const exports = [
      button(t("make_reports"), () => run({ reports: true }), "primary", { disabled: !present }),
      button(t("make_sheet"), () => run({ export_sheet: true })),
    ];
    const imports = [uploader("answers", true), found.outside.length > 0 && uploader("outside"), uploader("fill")];
    fill(
      right,
      present > 0 && histogramCard(found),
      h(".card", {}, h("h3", {}, t("files")), h(".row.wrap", {}, exports, imports), outcome),
      problemsCard(found, run),
    );
    return found.warnings.map((/** @type {any} */ one) => one.cause);
  }

  fill(head, chooser);
  fill(left, h("progress", { "aria-label": t("tab_results") }));
  fill(root, h("section.left", {}, head, left), right);
  void show();
}
