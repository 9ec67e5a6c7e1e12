// How a script looks on the marking screen.

import { faultView, number, t } from "./app.js";
import { button, h, symbols } from "./dom.js";

/** Each key of the screen: as it is shown, its label, and the code of the key itself, whatever the layout. */
export const KEYS = [
  ["Enter", "key_right", "Enter"],
  ["0–9", "key_type", "F2"],
  ["Space", "key_row", "Space"],
  ["M", "key_mistake", "KeyM"],
  ["B", "key_blank", "KeyB"],
  ["A", "key_absent", "KeyA"],
  ["P", "key_points", "KeyP"],
  ["R", "key_remark", "KeyR"],
  ["Del", "key_clear", "Delete"],
  ["Z", "key_undo", "KeyZ"],
  ["↑ ↓", "key_rows", ""],
  ["← →", "key_students", ""],
  ["F", "search", "KeyF"],
  ["K", "show_key", "KeyK"],
];

/** @param {any} student */
export function studentItem(student) {
  const isDone = student.done.every(Boolean);
  const state =
    student.attendance !== "present"
      ? student.attendance
      : student.total === null
        ? "doubt"
        : isDone
          ? "done"
          : "begun";
  const total = student.attendance === "present" ? number(student.total) : student.attendance === "absent" ? "—" : "";
  return [
    h(`i.dot.${state}`),
    h("span.who", {}, student.name || t("variant", { id: student.id }), student.name && h("small", {}, student.id)),
    h("span.total", {}, total),
  ];
}

/** @param {any} row */
function expected(row) {
  if (row.kind !== "number") return h("span", {}, symbols(row.shown));
  const now = row.followed && [h("s", {}, row.shown), h("strong.followed", {}, `${row.followed} ${row.unit}`)];
  return h("span", {}, now || h("strong", {}, row.shown), h("small", {}, row.interval));
}

/**
 * @param {any} row
 * @param {{isCurrent: boolean, column: string, input: HTMLElement | null, choose: (column?: string) => unknown}} cursor
 */
function rowView(row, { isCurrent, column, input, choose }) {
  const cell = (/** @type {string} */ own, /** @type {import("./dom.js").Child} */ content) =>
    isCurrent && input && column === own ? input : content;
  const typing = (/** @type {string} */ own) => (/** @type {Event} */ event) => {
    event.stopPropagation();
    if (event.target !== input) choose(own);
  };
  const isJudged = row.kind === "judged" || !row.shown;
  const hint = (isJudged || row.kind === "verdict") && row.most > 0 ? t("points_up_to", { n: number(row.most) }) : "";
  const verdict =
    row.result === "blank" && !row.typed
      ? (row.letters?.join(" ").toLowerCase() ?? hint)
      : row.mistake
        ? symbols(row.mistake)
        : t(`result_${row.result}`);
  return [
    h(
      `tr.result-${row.result}`,
      { "aria-current": isCurrent, "data-key": row.key, onclick: () => choose() },
      h(`td.symbol.${row.is_answer ? "final" : ""}`, { colSpan: isJudged ? 2 : 1 }, symbols(row.label)),
      !isJudged && h("td.expected", {}, expected(row)),
      h("td.typed", { onclick: typing("answer") }, cell("answer", h("span.box", {}, row.typed))),
      h("td.verdict", {}, verdict, cell("remark", row.remark && h("em", {}, row.remark))),
      h(
        "td.points",
        { onclick: typing("points") },
        cell("points", h("strong", {}, number(row.points))),
        ` / ${number(row.most)}`,
      ),
    ),
    row.faults.length > 0 && h("tr.question", {}, h("td", { colSpan: 5 }, faultView(row.faults[0], "warning", false))),
  ];
}

/**
 * @param {any} problem
 * @param {{row: number, column: string, input: HTMLElement | null, isPicking: boolean} | null} cursor where it is in this problem
 * @param {{choose: (row: number, column?: string) => unknown, accept: () => unknown, mistake: (k: number) => unknown}} actions
 */
export function problemView(problem, cursor, actions) {
  const rows = problem.rows.map((/** @type {any} */ row, /** @type {number} */ k) =>
    rowView(row, {
      column: "",
      input: null,
      ...cursor,
      isCurrent: cursor?.row === k,
      choose: (column) => actions.choose(k, column),
    }),
  );
  const mistakes = problem.mistakes.map((/** @type {any} */ one, /** @type {number} */ k) =>
    h(
      "button.mistake",
      { onclick: () => actions.mistake(k), tabIndex: -1 },
      h("kbd", {}, problem.mistakes.length > 1 ? `M ${k + 1}` : "M"),
      h("span", {}, symbols(one.text)),
      h("strong", {}, Object.values(one.entries).join("; ")),
    ),
  );
  return h(
    `.card.problem-card.${cursor?.isPicking ? "picking" : ""}`,
    { "aria-current": Boolean(cursor) },
    h(
      ".row",
      {},
      h("h3", {}, `${problem.number}. `, symbols(problem.title)),
      h(".spacer"),
      !problem.rows.some((/** @type {any} */ row) => row.typed || row.by_hand) &&
        button(`✓ ${t("key_right")}`, actions.accept, "plain", { tabIndex: -1 }),
      h("strong.sum", {}, `${number(problem.points)} / ${number(problem.most)}`),
    ),
    h(
      "table",
      {},
      h(
        "colgroup",
        {},
        ["symbol", "expected", "typed", "verdict", "points"].map((name) => h(`col.${name}`)),
      ),
      h("tbody", {}, rows),
    ),
    cursor && mistakes.length > 0 && h(".mistakes", {}, mistakes),
  );
}
