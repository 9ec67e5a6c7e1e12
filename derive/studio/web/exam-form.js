// The form of an exam file. Each field changes one entry of the file.

import { app, go, isBundled, number, showStatus, t, titleOf } from "./app.js";
import { chooseProblem } from "./dialogs.js";
import { button, field, h, select } from "./dom.js";

/** @typedef {(change: (exam: any) => Record<string, unknown>) => unknown} Edit */

const WORDS = ["institution", "department", "course", "title", "lecturer"];

/** @param {unknown} value */
const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * It is saved when it is left, or by Enter.
 * @param {string} id
 * @param {unknown} value
 * @param {(text: string) => unknown} save
 * @param {Record<string, any>} more
 */
function input(id, value, save, more = {}) {
  const element = h("input", { id, value: [value ?? ""].flat().join(" / "), autocomplete: "off", ...more });
  const commit = () => {
    if (element.dataset.typed) save(element.value.trim());
    delete element.dataset.typed;
  };
  element.oninput = () => {
    element.dataset.typed = "yes";
    showStatus("");
  };
  element.onblur = commit;
  element.onkeydown = (/** @type {KeyboardEvent} */ event) => {
    if (event.key === "Enter") commit();
  };
  return element;
}

/**
 * One number, or one for each scale.
 * @param {string} text
 */
function numbers(text) {
  const parts = text
    .split("/")
    .map((part) => part.trim().replace(",", "."))
    .filter(Boolean);
  return parts.length > 1 ? parts : (parts[0] ?? null);
}

/**
 * @param {any} exam
 * @param {Edit} edit
 */
function headerCard(exam, edit) {
  const header = isMap(exam.header) ? exam.header : {};
  const language = String(exam.language ?? "en").toLowerCase();
  const set = (/** @type {string[]} */ keys, /** @type {unknown} */ value) => edit(() => ({ keys, value }));
  const words = (/** @type {string} */ key, kind = "") => {
    const keys = isMap(header[key]) ? ["header", key, language] : ["header", key];
    return field(
      t(`header_${key}`),
      input(key, isMap(header[key]) ? header[key][language] : header[key], (text) => set(keys, text || null)),
      kind,
    );
  };
  return h(
    ".card",
    {},
    h("h3", {}, t("header")),
    h(
      ".fields",
      {},
      WORDS.map((key) => words(key)),
      field(
        t("language"),
        select(Object.entries(app.languages), language, (code) => set(["language"], code), { id: "exam-language" }),
      ),
      field(
        t("header_date"),
        input("date", header.date, (text) => set(["header", "date"], text || null), { placeholder: "2027-01-15" }),
      ),
      field(
        t("header_minutes"),
        input("minutes", header.minutes, (text) => set(["header", "minutes"], numbers(text))),
      ),
      words("instructions", "wide"),
    ),
  );
}

/**
 * @param {string} exam its file's name
 * @param {any} member of a pool, or the entry itself
 */
function problemName(exam, member) {
  const ref = String((isMap(member) ? member.problem : member) ?? "");
  const beside = decodeURIComponent(new URL(ref, `file:///${exam}`).pathname.slice(1));
  const found = [beside, `${beside}.yaml`, `bank:${ref}`]
    .map((name) => app.files.problems.find((one) => one.name === name))
    .find(Boolean);
  if (found && !isBundled(found.name))
    return button(titleOf(found), () => go("problem", found.name), "link", { title: ref });
  return h("span", { title: ref }, found ? titleOf(found) : ref);
}

/**
 * @param {string} name
 * @param {any} exam
 * @param {Edit} edit
 */
function problemsCard(name, exam, edit) {
  const listed = (/** @type {any} */ now) => /** @type {any[]} */ (Array.isArray(now.problems) ? now.problems : []);
  const entries = listed(exam);
  /** @param {(items: [number, any][]) => unknown} change */
  const rearrange = (change) =>
    edit((now) => {
      const items = listed(now).map((entry, k) => /** @type {[number, any]} */ ([k, structuredClone(entry)]));
      change(items);
      return { problems: items };
    });
  const add = async (/** @type {number | null} */ into) => {
    const problem = await chooseProblem();
    if (problem) edit(() => ({ add: problem, into }));
  };
  const icon = (
    /** @type {string} */ sign,
    /** @type {string} */ key,
    /** @type {() => unknown} */ act,
    disabled = false,
  ) => button(sign, act, "icon", { title: t(key), "aria-label": t(key), disabled });

  const rows = entries.map((entry, k) => {
    const pool = Array.isArray(entry?.one_of) ? entry.one_of : [entry];
    const members = pool.map((/** @type {any} */ member, /** @type {number} */ m) =>
      h(
        ".member",
        {},
        m > 0 && h("span.quiet", {}, t("or")),
        problemName(name, member),
        pool.length > 1 && icon("×", "remove", () => rearrange((items) => items[k][1].one_of.splice(m, 1))),
      ),
    );
    const move = (/** @type {number} */ to) => rearrange((items) => items.splice(to, 0, ...items.splice(k, 1)));
    return h(
      ".entry",
      {},
      h("span.number", {}, k + 1),
      h(".members", {}, members),
      input(`points-${k + 1}`, entry?.points, (text) => rearrange((items) => (items[k][1].points = numbers(text))), {
        className: "points",
        "aria-label": t("column_points"),
      }),
      icon("+", "add_alternative", () => add(k)),
      icon("↑", "move_up", () => move(k - 1), k === 0),
      icon("↓", "move_down", () => move(k + 1), k === entries.length - 1),
      icon("×", "remove", () => rearrange((items) => items.splice(k, 1))),
    );
  });
  const total = entries.reduce(
    (sum, entry) => sum + (parseFloat(String([entry?.points].flat()[0]).replace(",", ".")) || 0),
    0,
  );
  const shuffle = h("input", { type: "checkbox", id: "shuffle", checked: /^(true|yes|on)$/i.test(exam.shuffle ?? "") });
  shuffle.onchange = () => edit(() => ({ keys: ["shuffle"], value: shuffle.checked ? "true" : null }));
  return h(
    ".card",
    {},
    h(
      ".row",
      {},
      h("h3", {}, t("problems")),
      h(".spacer"),
      h("span.quiet", {}, t("total_points", { n: number(total) })),
    ),
    rows,
    h(
      ".row",
      {},
      button(t("add_problem"), () => add(null)),
      h(".spacer"),
      h("label.check", {}, shuffle, t("shuffle")),
    ),
  );
}

/**
 * @param {any} state
 * @param {Edit} edit
 */
function gradesCard({ exam, presets }, edit) {
  const asMap = (/** @type {any} */ grades) =>
    isMap(grades) ? structuredClone(grades) : grades ? { preset: grades } : {};
  const grades = asMap(exam.grades);
  const preset = presets[String(grades.preset).toLowerCase()];
  /** @param {(grades: any) => unknown} change */
  const set = (change) =>
    edit((now) => {
      const own = asMap(now.grades);
      change(own);
      const keys = Object.keys(own).filter((key) => !isMap(own[key]) || Object.keys(own[key]).length);
      const value =
        keys.join() === "preset"
          ? own.preset
          : keys.length
            ? Object.fromEntries(keys.map((key) => [key, own[key]]))
            : null;
      return { keys: ["grades"], value };
    });
  /** @type {[string, string][]} */
  const options = [
    ["", t(grades.from && !preset ? "own_grades" : "no_grades")],
    ...Object.keys(presets).map((key) => /** @type {[string, string]} */ ([key, t(`preset_${key}`)])),
  ];
  const choosePreset = (/** @type {string} */ key) =>
    set((own) => {
      for (const gone of ["preset", "from", "fail", ...(key ? [] : ["outside"])]) delete own[gone];
      if (key) own.preset = key;
    });
  const passes = preset
    ? preset.from
    : Object.entries(grades.from ?? {}).sort((a, b) => parseFloat(a[1]) - parseFloat(b[1]));
  const thresholds = passes.map((/** @type {[string, string]} */ [grade, least]) =>
    field(
      t("from_percent", { grade: number(grade) }),
      input(`grade-${grade}`, grades.from?.[grade] ?? least, (text) =>
        set((own) => (own.from = { ...own.from, [grade]: text || String(least) })),
      ),
    ),
  );
  /**
   * @param {string} work
   * @param {number} k
   */
  const outside = (work, k) => {
    const change = (/** @type {string} */ name, /** @type {string} */ most) =>
      set((own) => {
        const entries = Object.entries(own.outside ?? {});
        entries.splice(k, 1, [name, most || entries[k]?.[1] || "10"]);
        own.outside = Object.fromEntries(entries.filter(([key]) => key));
      });
    return h(
      ".row",
      {},
      input(`work-${k}`, work, (text) => change(text, ""), {
        placeholder: t("outside_example"),
        "aria-label": t("outside"),
        className: "grow",
      }),
      work &&
        input(`most-${k}`, grades.outside[work], (text) => change(work, text), {
          className: "points",
          "aria-label": t("column_points"),
        }),
    );
  };
  return h(
    ".card",
    {},
    h(
      ".row",
      {},
      h("h3", {}, t("grades")),
      h(".spacer"),
      select(options, preset ? grades.preset.toLowerCase() : "", choosePreset, {
        id: "preset",
        "aria-label": t("grades"),
      }),
    ),
    passes.length > 0 && [
      h(".thresholds", {}, thresholds),
      h("span.quiet", {}, t("outside")),
      ...[...Object.keys(grades.outside ?? {}), ""].map(outside),
    ],
  );
}

/**
 * @param {string} name
 * @param {any} state
 * @param {Edit} edit
 */
export function examForm(name, state, edit) {
  return [headerCard(state.exam, edit), problemsCard(name, state.exam, edit), gradesCard(state, edit)];
}
