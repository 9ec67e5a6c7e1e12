// The text editor, and a file that is saved as it is typed.

import { call, showStatus, t, toast, told } from "./app.js";
import { suggestions } from "./completion.js";
import { Queue, button, debounced, fill, h } from "./dom.js";

const PAUSE = 40; // milliseconds without typing, after which the file is saved

/** @type {Promise<any> | undefined} */
let loading;
/** @type {{names: Record<string, string>}} those of the problem that is open */
export const known = { names: {} };

function loadMonaco() {
  const page = /** @type {any} */ (window);
  loading ??= new Promise((resolve) => {
    const onload = () => {
      page.require.config({ paths: { vs: new URL("vs", location.href).href } });
      page.require(["vs/editor/editor.main"], async () =>
        resolve(prepared(page.monaco, await call("listing.vocabulary"))),
      );
    };
    document.head.append(h("script", { src: "vs/loader.js", onload }));
  });
  return loading;
}

/**
 * @param {any} monaco
 * @param {import("./completion.js").Vocabulary} vocabulary
 */
function prepared(monaco, vocabulary) {
  monaco.editor.defineTheme("derive", {
    base: "vs",
    inherit: true,
    rules: [
      { token: "type", foreground: "1f6f78" },
      { token: "string.yaml", foreground: "24292f" },
      { token: "number", foreground: "9a4b00" },
      { token: "comment", foreground: "77808a", fontStyle: "italic" },
    ],
    colors: {
      "editorLineNumber.foreground": "#a5adb6",
      "editor.lineHighlightBackground": "#f4f7f8",
      "editor.lineHighlightBorder": "#00000000",
    },
  });
  monaco.languages.registerCompletionItemProvider("yaml", {
    /**
     * @param {any} model
     * @param {any} position
     */
    provideCompletionItems(model, position) {
      if (!model.uri.path.startsWith("/problem")) return { suggestions: [] };
      const before = model.getValue().slice(0, model.getOffsetAt(position));
      const { items, length } = suggestions(before, vocabulary, known.names);
      const range = new monaco.Range(
        position.lineNumber,
        position.column - length,
        position.lineNumber,
        position.column,
      );
      return {
        suggestions: items.map((item) => ({ ...item, range, kind: monaco.languages.CompletionItemKind[item.kind] })),
      };
    },
  });
  return monaco;
}

export class FileEditor {
  banner = h(".banner", { hidden: true });
  element = h(".editor");
  /** @type {any} */
  #monaco;
  /** @type {any} */
  #editor;
  #saved = "";
  #version = "";
  #saves = new Queue();
  #later = debounced(() => this.save(), PAUSE);
  #name;
  #onSaved;
  #reread = () => void this.#saves.add(() => this.#load(false));

  /**
   * @param {string} name
   * @param {() => unknown} onSaved
   */
  constructor(name, onSaved) {
    this.#name = name;
    this.#onSaved = onSaved;
  }

  /** @param {"problem" | "exam"} kind */
  async open(kind) {
    const monaco = (this.#monaco = await loadMonaco());
    const found = await call("files.read", { name: this.#name });
    if (told(found)) return;
    [this.#saved, this.#version] = [found.text, found.version];
    const model = monaco.editor.createModel(found.text, "yaml", monaco.Uri.parse(`inmemory:/${kind}/${Date.now()}`));
    model.setEOL(0);
    this.#editor = monaco.editor.create(this.element, {
      model,
      theme: "derive",
      automaticLayout: true,
      fontSize: 14,
      lineHeight: 22,
      lineNumbersMinChars: 3,
      padding: { top: 12, bottom: 12 },
      tabSize: 2,
      wordWrap: "on",
      wrappingIndent: "indent",
      minimap: { enabled: false },
      stickyScroll: { enabled: false },
      scrollBeyondLastLine: false,
      scrollbar: { verticalScrollbarSize: 10, useShadows: false },
      overviewRulerBorder: false,
      bracketPairColorization: { enabled: false },
      unicodeHighlight: { ambiguousCharacters: false, nonBasicASCII: false },
      wordBasedSuggestions: "off",
      quickSuggestions: { other: true, strings: true },
      acceptSuggestionOnEnter: "off",
      fixedOverflowWidgets: true,
      links: false,
    });
    this.#editor.addCommand(monaco.KeyMod.CtrlCmd | monaco.KeyCode.KeyS, () => this.save());
    model.onDidChangeContent(() => {
      if (this.isDirty()) showStatus("saving");
      this.#later();
    });
    addEventListener("focus", this.#reread);
    showStatus("saved");
  }

  isDirty() {
    return Boolean(this.#editor) && this.#editor.getValue() !== this.#saved;
  }

  save() {
    this.#later.cancel();
    return this.#saves.add(async () => {
      if (!this.isDirty()) return this.banner.hidden && showStatus("saved");
      const text = this.#editor.getValue();
      const found = await call("files.write", { name: this.#name, text, version: this.#version });
      if (found.faults) {
        showStatus("not_saved");
        return found.changed ? this.#offerBoth() : told(found);
      }
      [this.#saved, this.#version] = [text, found.version];
      if (!this.isDirty()) showStatus("saved");
      return void this.#onSaved();
    });
  }

  /** Text that could not be saved goes into a copy, so that leaving loses nothing. */
  async close() {
    await this.save();
    if (this.isDirty()) await this.#keepCopy();
    removeEventListener("focus", this.#reread);
    this.#editor?.getModel().dispose();
    this.#editor?.dispose();
    this.#editor = undefined;
  }

  /** @param {{line?: number, column?: number, width?: number}} place */
  reveal(place) {
    this.#editor.setSelection(this.#range(place));
    this.#editor.revealLineInCenterIfOutsideViewport(place.line);
    this.#editor.focus();
  }

  /** @param {{line: number, column: number, width: number, text: string}[]} edits */
  replace(edits) {
    this.#editor.executeEdits(
      "doubt",
      edits.map((edit) => ({ range: this.#range(edit), text: edit.text })),
    );
  }

  /** @param {(import("./app.js").Fault & {kind: string})[]} faults */
  underline(faults) {
    const { Error, Warning } = this.#monaco?.MarkerSeverity ?? {};
    const markers = faults.map((fault) => ({
      ...this.#range(fault),
      severity: fault.kind === "error" ? Error : Warning,
      message: [fault.cause, fault.note, fault.remedy].filter(Boolean).join("\n"),
    }));
    if (this.#editor) this.#monaco.editor.setModelMarkers(this.#editor.getModel(), "derive", markers);
  }

  /** @param {{line?: number, column?: number, width?: number}} place */
  #range({ line = 1, column = 1, width = 1 }) {
    return { startLineNumber: line, startColumn: column, endLineNumber: line, endColumn: column + width };
  }

  /** @param {boolean} overTyped */
  async #load(overTyped) {
    const found = await call("files.read", { name: this.#name });
    if (found.faults || !this.#editor || (!overTyped && (found.version === this.#version || this.isDirty()))) return;
    [this.#saved, this.#version] = [found.text, found.version];
    this.#editor.executeEdits("disk", [{ range: this.#editor.getModel().getFullModelRange(), text: found.text }]);
    this.banner.hidden = true;
    showStatus("saved");
    this.#onSaved();
  }

  async #keepCopy() {
    const made = await call("files.copy", { name: this.#name, text: this.#editor.getValue() });
    if (told(made)) return false;
    toast(t("copy_saved", { name: made.name }), 10);
    return true;
  }

  #offerBoth() {
    const both = async () => (await this.#keepCopy()) && this.#load(true);
    fill(
      this.banner,
      t("changed_on_disk"),
      h(".spacer"),
      button(t("keep_both"), both, "primary"),
      button(t("load_again"), () => this.#load(true)),
    );
    this.banner.hidden = false;
  }
}
