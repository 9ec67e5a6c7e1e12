// Marking from the keyboard. Keys are handled in their order, however fast they come, and each result is saved at once.

import { call, faultView, number, showStatus, t, toast, told } from "./app.js";
import { askText, matches } from "./dialogs.js";
import { Queue, button, debounced, fill, h, select } from "./dom.js";
import { problemView, studentItem } from "./marking-view.js";
import { Preview } from "./preview.js";

/** @type {Record<string, string>} the script that was last open in each folder */
export const lastScript = JSON.parse(sessionStorage.getItem("scripts") ?? "{}");
export const view = {
  byProblem: false,
  withKey: innerWidth >= 1500,
  ...JSON.parse(sessionStorage.getItem("view") ?? "{}"),
};
addEventListener("pagehide", () => {
  sessionStorage.setItem("scripts", JSON.stringify(lastScript));
  sessionStorage.setItem("view", JSON.stringify(view));
});

export class Marking {
  queue = new Queue();
  list = h(".list");
  head = h(".toolbar");
  cards = h(".scroll", { tabIndex: -1 });
  key = new Preview();
  search = h("input", { type: "search", placeholder: t("search"), "aria-label": t("search") });
  /** @type {any[]} */
  students = [];
  /** @type {Map<string, HTMLElement>} */
  items = new Map();
  /** @type {any} */
  script;
  problem = 0;
  row = 0;
  isPicking = false;
  /** @type {{column: string, input: HTMLInputElement, saved: string, first: string, group: string} | null} */
  editing = null;
  keyShown = "";
  reading = "";
  saveSoon = debounced(() => this.queue.add(() => this.saveTyped()), 200);

  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
    this.search.oninput = () => {
      for (const one of this.students)
        Object.assign(this.items.get(one.id) ?? {}, { hidden: !matches(`${one.id} ${one.name}`, this.search.value) });
    };
  }

  get current() {
    return this.script.problems[this.problem];
  }

  get position() {
    return this.students.findIndex((one) => one.id === this.script.student.id);
  }

  async loadStudents() {
    const found = await call("marking.students", { folder: this.folder });
    if (found.faults)
      return fill(
        this.cards,
        found.faults.map((/** @type {any} */ fault) => faultView(fault)),
      );
    this.students = found.students;
    this.reading = found.reading;
    const item = (/** @type {any} */ one) =>
      h(
        "button.item.student",
        { tabIndex: -1, "data-id": one.id, onclick: () => this.act(() => this.open(one.id)) },
        studentItem(one),
      );
    this.items = new Map(this.students.map((one) => [one.id, item(one)]));
    return fill(this.list, [...this.items.values()]);
  }

  /**
   * After what is being typed has been saved.
   * @param {() => unknown} work
   */
  act(work) {
    return this.queue.add(async () => {
      if (await this.stopTyping()) await work();
      this.draw();
    });
  }

  /**
   * @param {string} id
   * @param {number} [entry] of the exam file; else the one that is being marked, or the first that is still open
   */
  async open(id, entry = view.byProblem ? this.script?.problems[this.problem].entry : undefined) {
    const found = await call("marking.script", { folder: this.folder, script: id });
    if (told(found)) return;
    await this.take(found);
    lastScript[this.folder] = id;
    const open = found.student.done.indexOf(false);
    this.toProblem(entry === undefined ? Math.max(open, 0) : found.student.entries.indexOf(entry));
  }

  /** @param {number} k */
  toProblem(k) {
    this.problem = k;
    this.row = Math.max(
      this.current.rows.findIndex((/** @type {any} */ row) => row.is_answer),
      0,
    );
  }

  /** @param {number} way */
  async toStudent(way) {
    const other = this.students[this.position + way];
    if (other) await this.open(other.id);
    return Boolean(other);
  }

  async nextProblem() {
    if (!view.byProblem && this.problem + 1 < this.script.problems.length) return this.toProblem(this.problem + 1);
    const later = this.students.slice(this.position + 1).find((one) => !view.byProblem || one.attendance !== "absent");
    const entry = this.current.entry + 1;
    if (later) return this.open(later.id);
    if (!view.byProblem || entry === this.script.problems.length) return toast(t("last_script"));
    return this.open((this.students.find((one) => one.attendance !== "absent") ?? this.students[0]).id, entry);
  }

  /** @param {number} way */
  toRow(way) {
    const beside = view.byProblem ? undefined : this.script.problems[this.problem + way];
    if (this.current.rows[this.row + way]) this.row += way;
    else if (beside) [this.problem, this.row] = [this.problem + way, way > 0 ? 0 : beside.rows.length - 1];
  }

  /**
   * Says whether it was saved.
   * @param {[number, string, string, string][]} entries the problem's number, the row, the column and the text
   * @param {{group?: string, is_new?: boolean}} more
   */
  async enter(entries, more = {}) {
    showStatus("saving");
    const cells = entries.map(([number, key, column, text]) => ({ number, key, column, text }));
    const found = await call("marking.enter", {
      folder: this.folder,
      script_id: this.script.student.id,
      cells,
      group: crypto.randomUUID(),
      seen: this.script.state,
      ...more,
    });
    showStatus(told(found) ? "not_saved" : "saved");
    await (found.faults ? this.refresh() : this.take(found));
    return !found.faults;
  }

  /** Shows what another program or tab has changed. */
  async refresh() {
    const found =
      this.script && (await call("marking.script", { folder: this.folder, script: this.script.student.id }));
    if (!found || found.faults) return;
    await this.take(found);
    this.row = Math.min(this.row, this.current.rows.length - 1);
  }

  /** @param {any} found */
  async take(found) {
    this.script = found;
    if (this.position < 0 || found.reading !== this.reading) await this.loadStudents();
    this.students[this.position] = found.student;
    fill(/** @type {HTMLElement} */ (this.items.get(found.student.id)), studentItem(found.student));
  }

  /**
   * These answers in the place of all that the problem has.
   * @param {Record<string, string>} answers
   */
  enterProblem(answers) {
    const { number, rows } = this.current;
    return this.enter(
      rows.flatMap((/** @type {any} */ row) => [
        [number, row.key, "answer", answers[row.key] ?? ""],
        [number, row.key, "points", ""],
      ]),
    );
  }

  /** Every step too, which then keeps its points if a later law is corrected. */
  acceptProblem() {
    return this.enterProblem(
      Object.fromEntries(this.current.rows.map((/** @type {any} */ row) => [row.key, row.right])),
    );
  }

  /**
   * Into the row of the cursor, which moves on.
   * @param {string} text
   */
  async enterRow(text) {
    const { number, rows } = this.current;
    if ((await this.enter([[number, rows[this.row].key, "answer", text]])) && rows[this.row + 1]) this.row += 1;
  }

  /** @param {number} k */
  async pickMistake(k) {
    this.isPicking = false;
    const { mistakes, rows } = this.current;
    const open = rows.filter(
      (/** @type {any} */ row) => ["", row.right].includes(row.typed) && mistakes[k]?.steps[row.key],
    );
    const entries = [
      ...Object.entries(mistakes[k]?.entries ?? {}),
      ...open.map((/** @type {any} */ row) => [row.key, mistakes[k].steps[row.key]]),
    ];
    if (entries.length) await this.enter(entries.map(([key, text]) => [this.current.number, key, "answer", text]));
  }

  /**
   * @param {string} column
   * @param {string} [start] in the place of what the cell holds
   */
  startTyping(column, start) {
    const row = this.current.rows[this.row];
    const saved = { answer: row.typed, points: row.by_hand, remark: row.remark }[column];
    const input = h("input", {
      value: start ?? saved,
      "aria-label": t(column === "points" ? "column_by_hand" : `column_${column}`),
      autocomplete: "off",
      spellcheck: false,
    });
    input.oninput = () => {
      showStatus("saving");
      this.saveSoon();
    };
    this.editing = { column, input, saved, first: saved, group: crypto.randomUUID() };
    this.draw();
    if (start === undefined) input.select();
    else input.oninput();
  }

  async saveTyped() {
    const { editing } = this;
    const text = editing?.input.value ?? "";
    if (!editing || text === editing.saved) return !editing || (showStatus("saved"), true);
    if (
      !(await this.enter([[this.current.number, this.current.rows[this.row].key, editing.column, text]], {
        group: editing.group,
      }))
    )
      return false;
    editing.saved = text;
    if (editing.input.value !== text) showStatus("saving");
    this.draw();
    return true;
  }

  async stopTyping() {
    this.saveSoon.cancel();
    const isSaved = await this.saveTyped();
    if (isSaved) this.editing = null;
    return isSaved;
  }

  async undo() {
    const found = await call("marking.undo", { folder: this.folder });
    if (told(found) || !found.student) return this.refresh();
    await this.take(found);
    this.toProblem(Math.max(found.number - 1, 0));
    showStatus("saved");
  }

  /** @param {boolean} is_new whether it is one more student on this variant */
  async askName(is_new) {
    const name = await askText(t("name_and_number"), is_new ? "" : this.script.student.name);
    if (name || (name === "" && !is_new)) await this.enter([[0, "", "name", name]], { is_new });
  }

  /** @param {{key: string, code: string}} pressed */
  async typingKey({ key }) {
    const { input, first, column } = /** @type {NonNullable<Marking["editing"]>} */ (this.editing);
    if (key.length === 1 || key === "Backspace") {
      const start = input.selectionStart ?? 0;
      const from = key === "Backspace" && start === input.selectionEnd ? Math.max(start - 1, 0) : start;
      input.setRangeText(key === "Backspace" ? "" : key, from, input.selectionEnd ?? start, "end");
      return void input.dispatchEvent(new Event("input"));
    }
    if (key === "Escape") input.value = first;
    if (!["Escape", "Enter", "Tab", "ArrowUp", "ArrowDown"].includes(key) || !(await this.stopTyping())) return;
    const way = key === "ArrowUp" ? -1 : key === "Escape" || (key === "Enter" && column !== "answer") ? 0 : 1;
    if (this.current.rows[this.row + way]) this.row += way;
  }

  /** @param {{key: string, code: string}} pressed */
  async commandKey({ key, code }) {
    const { number, rows, mistakes } = this.current;
    const row = rows[this.row];
    const digit = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
    if (this.isPicking) return this.pickMistake(Number(digit) - 1);
    const letters = /** @type {string[]} */ (row.letters ?? []);
    const option = letters.find((one, k) => [one.toLowerCase(), String.fromCharCode(97 + k)].includes(key));
    if (option) return this.enterRow(option);
    if (/^[\d\-−+.,(=]$/.test(key)) return this.startTyping("answer", key.replace("=", ""));
    /** @type {Record<string, () => unknown>} */
    const commands = {
      Enter: async () =>
        this.script.student.attendance === "absent"
          ? this.toStudent(1)
          : (this.script.student.done[this.problem] || (await this.acceptProblem())) && this.nextProblem(),
      Space: () => this.enterRow(row.followed ?? row.right),
      KeyM: () => (mistakes.length > 1 ? (this.isPicking = true) : this.pickMistake(0)),
      KeyB: async () =>
        (await this.enterProblem({ [(rows.findLast((/** @type {any} */ one) => one.is_answer) ?? row).key]: "-" })) &&
        this.nextProblem(),
      KeyA: () => this.markAbsent(),
      KeyP: () => this.startTyping("points"),
      KeyR: () => this.startTyping("remark"),
      KeyN: () => this.askName(false),
      KeyK: () => (view.withKey = !view.withKey),
      KeyF: () => this.search.focus(),
      KeyZ: () => this.undo(),
      F2: () => this.startTyping("answer"),
      Delete: () => this.enter(["answer", "points", "remark", "stray"].map((column) => [number, row.key, column, ""])),
      ArrowUp: () => this.toRow(-1),
      ArrowDown: () => this.toRow(1),
      ArrowLeft: () => this.toStudent(-1),
      ArrowRight: () => this.toStudent(1),
    };
    return commands[{ NumpadEnter: "Enter", Backspace: "Delete" }[code] ?? code]?.();
  }

  async markAbsent() {
    const { attendance } = this.script.student;
    if (attendance === "present") return toast(t("has_results"));
    const isSaved = await this.enter([[0, "", "absent", attendance === "absent" ? "" : t("absent")]]);
    return isSaved && attendance !== "absent" && this.toStudent(1);
  }

  /** @param {{key: string, code: string}} pressed */
  press(pressed) {
    return this.queue.add(async () => {
      await (this.editing ? this.typingKey(pressed) : this.commandKey(pressed));
      this.draw();
    });
  }

  /** @param {KeyboardEvent} event */
  onKey = (event) => {
    const { key, code, ctrlKey, metaKey, altKey } = event;
    const target = /** @type {HTMLElement} */ (event.target);
    if (target === this.search && ["Enter", "Escape"].includes(key)) {
      const first = [...this.items.values()].find((item) => !item.hidden);
      if (key === "Enter") first?.click();
      this.search.value = "";
      this.search.oninput();
      return this.cards.focus();
    }
    const isElsewhere =
      target !== this.editing?.input &&
      target.closest("input, select, dialog, a, button:focus-visible:not([tabindex='-1'])");
    const isShortcut = (ctrlKey || metaKey || altKey) && (this.editing || code !== "KeyZ");
    if (
      !this.script ||
      isElsewhere ||
      isShortcut ||
      /^(F(?!2)\d+|Shift|Page.*)$/.test(key) ||
      (key === "Tab" && !this.editing)
    )
      return;
    if (
      this.editing &&
      !this.queue.waiting &&
      target === this.editing.input &&
      !/^(Enter|Escape|Tab|ArrowUp|ArrowDown)$/.test(key)
    )
      return;
    event.preventDefault();
    void this.press({ key, code });
  };

  draw() {
    if (!this.script) return;
    const { student, problems, doubts, is_listed } = this.script;
    const input = this.editing?.input ?? null;
    const selection = [input?.selectionStart ?? 0, input?.selectionEnd ?? 0];
    const cards = problems.map((/** @type {any} */ problem, /** @type {number} */ k) => {
      const there = (/** @type {() => unknown} */ work) =>
        this.act(() => (k === this.problem || this.toProblem(k), work()));
      const cursor =
        k === this.problem
          ? { row: this.row, column: this.editing?.column ?? "", input, isPicking: this.isPicking }
          : null;
      return (
        (!view.byProblem || cursor) &&
        problemView(problem, cursor, {
          choose: (row, column) => there(() => ((this.row = row), column && this.startTyping(column))),
          accept: () => there(() => this.acceptProblem()),
          mistake: (m) => there(() => this.pickMistake(m)),
        })
      );
    });
    const absent = student.attendance === "absent" && h(".banner", {}, t("is_absent"));
    fill(
      this.cards,
      absent,
      doubts.map((/** @type {any} */ fault) => faultView(fault, "warning")),
      cards,
    );
    this.drawHead(student, is_listed);
    for (const [id, item] of this.items) item.setAttribute("aria-current", String(id === student.id));
    this.items.get(student.id)?.scrollIntoView({ block: "nearest" });
    for (const part of [".problem-card", "tr"])
      this.cards.querySelector(`${part}[aria-current=true]`)?.scrollIntoView({ block: "nearest" });
    if (document.activeElement !== this.search) (input ?? this.cards).focus({ preventScroll: true });
    input?.setSelectionRange(selection[0], selection[1]);
    void this.drawKey();
  }

  /**
   * @param {any} student
   * @param {boolean} isListed
   */
  drawHead(student, isListed) {
    const mode = (/** @type {string} */ key, /** @type {boolean} */ byProblem) =>
      button(t(key), () => this.act(() => (view.byProblem = byProblem)), "", {
        "aria-pressed": view.byProblem === byProblem,
      });
    const entries = student.entries.map((/** @type {unknown} */ _, /** @type {number} */ k) => [
      String(k),
      this.script.problems[student.entries.indexOf(k)].title,
    ]);
    const toEntry = (/** @type {string} */ entry) =>
      this.act(() => this.toProblem(student.entries.indexOf(Number(entry))));
    fill(
      this.head,
      h("h2", { id: "student" }, student.name || t("variant", { id: student.id })),
      student.name && h("span.quiet", {}, student.id),
      !isListed && button(t("column_name"), () => this.act(() => this.askName(false)), "plain", { title: "N" }),
      !isListed &&
        student.name &&
        button("+", () => this.act(() => this.askName(true)), "icon", {
          title: t("another_student"),
          "aria-label": t("another_student"),
        }),
      student.attendance === "present" &&
        h(
          "span.chip",
          {},
          `Σ ${number(student.total)}`,
          student.grade && student.done.every(Boolean) && ` · ${t("column_grade")} ${number(student.grade)}`,
        ),
      h(".spacer"),
      view.byProblem && select(entries, String(this.current.entry), toEntry, { "aria-label": t("column_problem") }),
      h(".segments", {}, mode("by_student", false), mode("by_problem", true)),
      button(t("show_key"), () => this.act(() => (view.withKey = !view.withKey)), "", {
        "aria-pressed": view.withKey,
        title: "K",
      }),
    );
  }

  async drawKey() {
    const given = { folder: this.folder, script: this.script.student.id, number: this.current.number };
    const wanted = view.withKey ? JSON.stringify(given) : "";
    this.key.element.hidden = !wanted;
    if (wanted === this.keyShown || !(this.keyShown = wanted)) return;
    this.key.dim(true);
    const found = await call("problems.stored_key", given);
    if (wanted === this.keyShown && found.pages) await this.key.show(found);
  }
}
