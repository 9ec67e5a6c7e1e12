// Who sits an exam, and building its papers.

import { addressOf, app, call, faultView, go, listFiles, t, upload } from "./app.js";
import { confirm, fileButton } from "./dialogs.js";
import { button, field, fill, h, select } from "./dom.js";

/** @typedef {{roster: string, options: Record<string, string>, variants: number, spare: number, engine: string}} Choices */

const ENCODINGS = ["utf-8", "cp1250", "cp1251", "iso-8859-2", "koi8-r"];

/**
 * Links to files of the folder, each with what it is.
 * @param {string[]} names
 */
export function fileLinks(names) {
  const links = names.map((name) => {
    const base = name.split("/").pop() ?? "";
    const about = app.labels[`file_${base.replace(/\W/g, "_")}`];
    return h(
      "a.file-link",
      { href: addressOf(name), target: base.endsWith(".pdf") ? "_blank" : "" },
      about ?? base,
      about && h("small", {}, base),
    );
  });
  return h(".file-links", {}, links);
}

export class Printing {
  #students = h(".card.students");
  #build = h(".card");
  #outcome = h(".outcome");
  #files = h(".card", { hidden: true });
  element = h("section.scroll", {}, this.#students, this.#build, this.#files);
  /** @type {Choices} */
  #choices = { roster: "", options: {}, variants: 3, spare: 0, engine: "typst" };
  #name;
  #saved;

  /**
   * @param {string} name of the exam file
   * @param {() => Promise<unknown>} saved resolves once the file holds all edits
   */
  constructor(name, saved) {
    this.#name = name;
    this.#saved = saved;
    const card = this.#students;
    card.ondragover = () => card.classList.add("dropping");
    card.ondragleave = () => card.classList.remove("dropping");
    card.ondrop = (/** @type {DragEvent} */ event) => {
      card.classList.remove("dropping");
      void this.#take([...(event.dataTransfer?.files ?? [])]);
    };
  }

  /** @param {number} variants */
  start(variants) {
    this.#choices = { ...this.#choices, variants, ...JSON.parse(localStorage.getItem(this.#key()) ?? "{}") };
    void this.#choose(app.files.tables.includes(this.#choices.roster) ? {} : { roster: "" });
  }

  /** @param {{folder: string, files: string[]} | undefined} printed */
  showPrinted(printed) {
    this.#files.hidden = !printed?.files.length;
    if (!printed) return;
    const head = h(
      ".row",
      {},
      h("h3", {}, t("printed")),
      h("span.quiet", {}, printed.folder),
      h(".spacer"),
      button(t("to_marking"), () => go("marking", printed.folder)),
    );
    fill(this.#files, head, fileLinks(printed.files.map((file) => `${printed.folder}/${file}`)));
  }

  #key() {
    return `printing ${app.folder}/${this.#name}`;
  }

  /** @param {File[]} files */
  async #take([file]) {
    const roster = file && (await upload(file, this.#name.split("/").slice(0, -1).join("/")));
    if (!roster) return;
    await listFiles();
    await this.#choose({ roster, options: {} });
  }

  /** @param {Partial<Choices>} changes */
  #remember(changes) {
    localStorage.setItem(this.#key(), JSON.stringify(Object.assign(this.#choices, changes)));
  }

  /** @param {Partial<Choices>} changes */
  async #choose(changes) {
    this.#remember(changes);
    const { roster, options } = this.#choices;
    const read = () => call("exams.roster", { name: roster, options: this.#choices.options });
    let found = roster ? await read() : null;
    // Corrected columns hold for any list with these headings, such as the same one with a late student.
    const headings = found?.rows?.find((/** @type {any} */ row) => row.role === "header")?.cells;
    const key = `${this.#key()} ${JSON.stringify(headings)}`;
    if (headings && Object.keys(options).length) localStorage.setItem(key, JSON.stringify(options));
    else if (headings && localStorage.getItem(key)) {
      const { id_column, name_column } = JSON.parse(localStorage.getItem(key) ?? "{}");
      this.#remember({ options: { id_column, name_column } });
      found = await read();
    }
    /** @type {[string, string][]} */
    const lists = [
      ["", t("no_list")],
      ...app.files.tables.map((name) => /** @type {[string, string]} */ ([name, name])),
    ];
    fill(
      this.#students,
      h(
        ".row",
        {},
        h("h3", {}, t("class_list")),
        h(".spacer"),
        lists.length > 1 &&
          select(lists, roster, (name) => this.#choose({ roster: name, options: {} }), {
            "aria-label": t("class_list"),
          }),
        fileButton(t("choose_file"), (files) => this.#take(files), { id: "roster" }),
      ),
      found ? this.#understood(found) : h(".drop", {}, t("drop_list")),
    );
    this.#showBuild();
  }

  /** @param {any} found */
  #understood({ rows = [], letters = [], sheets = [], number, names = [], count, faults }) {
    const { options } = this.#choices;
    const set = (/** @type {Record<string, string>} */ more) => this.#choose({ options: { ...options, ...more } });
    const numbered = number ?? options.id_column;
    /** @type {string[]} */
    const named = names.length ? names : (options.name_column?.split("+") ?? []);
    const roleOf = (/** @type {string} */ letter) =>
      letter === numbered ? "number" : named.includes(letter) ? "name" : "";
    const heads = letters.map((/** @type {string} */ letter) => {
      const assign = (/** @type {string} */ role) =>
        set({
          id_column: role === "number" ? letter : letter === numbered ? "-" : (numbered ?? ""),
          name_column: letters
            .filter((/** @type {string} */ one) => (one === letter ? role === "name" : named.includes(one)))
            .join("+"),
        });
      const roles = select(
        [
          ["", "—"],
          ["number", t("column_student")],
          ["name", t("column_name")],
        ],
        roleOf(letter),
        assign,
        { "aria-label": letter },
      );
      return h(`th.${roleOf(letter)}`, {}, roles);
    });
    const lines = rows.map((/** @type {any} */ row) =>
      h(
        `tr.${row.role}`,
        {},
        h("td.quiet", {}, row.number),
        letters.map((/** @type {string} */ letter, /** @type {number} */ k) =>
          h(`td.${roleOf(letter) && "used"}`, {}, row.cells[k]),
        ),
      ),
    );
    const counted = (/** @type {string} */ role) => rows.filter((/** @type {any} */ row) => row.role === role).length;
    const plain = (/** @type {string[]} */ values) =>
      values.map((value) => /** @type {[string, string]} */ ([value, value]));
    return [
      h(
        ".row",
        {},
        count > 0 && h("strong", { id: "understood" }, t("students_read", { n: count })),
        counted("struck") > 0 && h("span.quiet", {}, t("struck_off", { n: counted("struck") })),
        h(".spacer"),
        sheets.length > 1 &&
          select([["", t("sheet")], ...plain(sheets)], options.sheet, (sheet) => set({ sheet }), {
            "aria-label": t("sheet"),
          }),
        !sheets.length &&
          select([["", t("encoding")], ...plain(ENCODINGS)], options.encoding, (encoding) => set({ encoding }), {
            "aria-label": t("encoding"),
          }),
      ),
      ...(faults ?? []).slice(0, 3).map((/** @type {any} */ fault) => faultView(fault)),
      rows.length > 0 &&
        h(".table.roster", {}, h("table", {}, h("thead", {}, h("tr", {}, h("th"), heads)), h("tbody", {}, lines))),
    ];
  }

  #showBuild() {
    const choices = this.#choices;
    const key = choices.roster ? "spare" : "variants";
    const count = h("input.points", {
      type: "number",
      id: key,
      min: choices.roster ? 0 : 1,
      max: 10000,
      value: choices[key],
    });
    count.oninput = () => this.#remember({ [key]: Number(count.value) });
    const engines = select(
      [
        ["typst", "Typst"],
        ["latex", "LaTeX"],
      ],
      choices.engine,
      (engine) => this.#remember({ engine }),
    );
    const moodle = button(t("moodle"), () => this.#run("exams.moodle", { variants: choices.variants }));
    const build = button(t("build"), () => this.#run("exams.build", { ...choices, force: false }), "primary", {
      id: "build",
    });
    fill(
      this.#build,
      h("h3", {}, t("printing")),
      h(
        ".row.bottom",
        {},
        field(t(`count_${key}`), count),
        field(t("typesetter"), engines),
        h(".spacer"),
        moodle,
        build,
      ),
      this.#outcome,
    );
  }

  /**
   * @param {string} task
   * @param {Record<string, unknown>} given
   */
  async #run(task, given) {
    const buttons = [...this.#build.querySelectorAll("button")];
    const bar = h("progress", { "aria-label": t("printing") });
    for (const one of buttons) one.disabled = true;
    fill(this.#outcome, bar);
    const watch = setInterval(async () => {
      const [done, total] = await fetch("progress").then(
        (reply) => reply.json(),
        () => [0, 0],
      );
      if (total) Object.assign(bar, { max: total * 1.1, value: done });
    }, 300);
    await this.#saved();
    const found = await call(task, { name: this.#name, ...given });
    clearInterval(watch);
    for (const one of buttons) one.disabled = false;
    const replace = async () =>
      (await confirm(t("replace"), t("replace_text"), t("replace"))) && this.#run(task, { ...given, force: true });
    fill(
      this.#outcome,
      found.count && h("p.good", {}, t("built", { n: found.count })),
      found.file && fileLinks([found.file]),
      found.may_replace
        ? h(
            ".banner",
            {},
            t("other_exam"),
            h(".spacer"),
            Boolean(given.roster) && button(t("add_to_printed"), () => this.#run(task, { ...given, as_printed: true })),
            button(t("replace"), replace),
          )
        : found.faults?.map((/** @type {any} */ fault) => faultView(fault)),
      found.warnings?.map((/** @type {any} */ fault) => faultView(fault, "warning")),
    );
    if (found.printed) this.showPrinted(found.printed);
  }
}
