// An exam: its form or its text, beside the class list and the printing.

import { app, call, faultView, isBundled, showStatus, t, told } from "./app.js";
import { fileChooser, newFileButton, openCopy } from "./dialogs.js";
import { Queue, button, empty, fill, h } from "./dom.js";
import { FileEditor } from "./editor.js";
import { examForm } from "./exam-form.js";
import { Printing } from "./printing.js";

/**
 * Keeps what is being typed, and the focus, while a form is drawn anew.
 * @param {HTMLElement} root
 * @param {() => void} draw
 */
function keepingFocus(root, draw) {
  const active = /** @type {HTMLInputElement | null} */ (document.activeElement);
  const id = active && root.contains(active) ? active.id : "";
  const [value, start, end] = [active?.value, active?.selectionStart, active?.selectionEnd];
  const isTyped = id && active?.dataset.typed;
  if (id && active) active.onblur = null;
  draw();
  const again = /** @type {HTMLInputElement | null} */ (id ? document.getElementById(id) : null);
  again?.focus();
  if (again && isTyped) [again.value, again.dataset.typed] = [value ?? "", "yes"];
  if (again && typeof start === "number") again.setSelectionRange(start, end ?? start);
}

/**
 * @param {HTMLElement} root
 * @param {string} wish
 */
export async function examScreen(root, wish) {
  const own = app.files.exams.filter((one) => !isBundled(one.name));
  const name = own.find((one) => one.name === wish)?.name ?? own[0]?.name;
  if (!name) {
    return fill(
      root,
      empty(
        t("no_exam"),
        t("no_exam_text"),
        newFileButton("exam", "primary"),
        button(t("try_demo"), () => openCopy("exam", "bank:demo")),
      ),
    );
  }
  const [body, faults, modes, edits] = [h(".scroll"), h(".faults"), h(".segments"), new Queue()];
  const printing = new Printing(name, () => edits.add(() => editor?.save()));
  /** @type {FileEditor | undefined} */
  let editor;
  /** @type {any} */
  let state = {};

  const check = async () => {
    const found = await call("exams.check", { name });
    if (found.superseded) return;
    fill(
      faults,
      found.faults?.map((/** @type {any} */ fault) => faultView(fault, "error", fault.file !== name)),
    );
    editor?.underline(
      (found.faults ?? [])
        .filter((/** @type {any} */ one) => one.file === name)
        .map((/** @type {any} */ one) => ({ ...one, kind: "error" })),
    );
    if (found.language) printing.showPrinted((await call("exams.form", { name })).printed?.[found.language]);
  };

  /** @param {(exam: any) => Record<string, unknown>} change made of the exam as it is by then */
  const edit = (change) => {
    showStatus("saving");
    return edits.add(async () => {
      const send = () => call("exams.edit", { name, version: state.version, ...change(state.exam) });
      let found = await send();
      // Positions in the list of problems may have moved, but any other field can go into the file as it is now.
      if (found.changed && [change(state.exam).keys].flat()[0] !== "problems") {
        state = await call("exams.form", { name });
        if (state.exam) found = await send();
      }
      showStatus(told(found) ? "not_saved" : body.querySelector("[data-typed]") ? "" : "saved");
      state = found.faults ? await call("exams.form", { name }) : found;
      if (state.exam) keepingFocus(body, () => fill(body, examForm(name, state, edit)));
      void check();
    });
  };

  /** @param {boolean} asText */
  const open = async (asText) => {
    await editor?.close();
    state = await call("exams.form", { name });
    editor = asText || state.faults ? new FileEditor(name, check) : undefined;
    const mode = (/** @type {string} */ key, /** @type {boolean} */ isText) =>
      button(t(key), () => edits.add(() => open(isText)), "", { "aria-pressed": isText === Boolean(editor) });
    fill(modes, mode("as_form", false), mode("as_text", true));
    body.className = editor ? "column" : "scroll";
    fill(body, editor ? [editor.banner, editor.element] : examForm(name, state, edit));
    await editor?.open("exam");
    void check();
  };

  const files = fileChooser("exam", own, name);
  fill(
    root,
    h("section.left", {}, h(".toolbar", {}, files, modes, h(".spacer"), newFileButton("exam")), body, faults),
    printing.element,
  );
  await open(false);
  printing.start(Number(state.exam?.variants) || 3);
  return {
    isBusy: () => edits.waiting > 0 || Boolean(editor?.isDirty() || body.querySelector("[data-typed]")),
    leave: () => edits.add(() => editor?.close()),
  };
}
