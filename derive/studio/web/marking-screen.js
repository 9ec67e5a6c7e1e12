// The frame of the marking screen, and the choice of a printed exam, which the results share.

import { app, go, t } from "./app.js";
import { button, empty, fill, h, select } from "./dom.js";
import { KEYS } from "./marking-view.js";
import { Marking, lastScript, view } from "./marking.js";

/**
 * The folder that a screen shows, and the list to choose another from.
 * @param {string} screen
 * @param {string} wish
 */
export function printedFolder(screen, wish) {
  const { printed } = app.files;
  const folder = printed.includes(wish) ? wish : printed[0];
  const chooser = select(
    printed.map((name) => [name, name.replace(/^output\//, "") || app.folder]),
    folder,
    (other) => go(screen, other),
    { "aria-label": t("tab_exam"), className: "file" },
  );
  return { folder, chooser };
}

export function nothingPrinted() {
  return empty(
    t("nothing_printed"),
    t("nothing_printed_text"),
    button(t("open_exam"), () => (location.hash = "exam"), "primary"),
  );
}

/**
 * @param {HTMLElement} root
 * @param {string} wish
 */
export async function markingScreen(root, wish) {
  const { folder, chooser } = printedFolder("marking", wish);
  if (folder === undefined) return fill(root, nothingPrinted());
  const marking = new Marking(folder);
  const legend = KEYS.map(([shown, label, code]) =>
    h(
      "button.plain",
      { tabIndex: -1, disabled: !code, onclick: () => marking.act(() => marking.commandKey({ key: "", code })) },
      h("kbd", {}, shown),
      t(label),
    ),
  );
  fill(
    root,
    h("aside", {}, h(".toolbar", {}, chooser), h(".toolbar", {}, marking.search), marking.list),
    h("section", {}, marking.head, h(".beside", {}, marking.cards, marking.key.element), h(".legend", {}, legend)),
  );
  marking.key.element.hidden = !view.withKey;
  fill(marking.cards, h("progress", { "aria-label": t("tab_marking") }));
  void marking.act(async () => {
    await marking.loadStudents();
    const { students } = marking;
    const first =
      students.find((one) => one.id === lastScript[folder]) ??
      students.find((one) => one.attendance !== "absent" && !one.done.every(Boolean)) ??
      students[0];
    if (first) await marking.open(first.id);
  });
  const refresh = () => marking.editing || marking.act(() => marking.refresh());
  addEventListener("keydown", marking.onKey);
  addEventListener("focus", refresh);
  return {
    isBusy: () =>
      marking.queue.waiting > 0 || (marking.editing !== null && marking.editing.input.value !== marking.editing.saved),
    leave: () => {
      removeEventListener("keydown", marking.onKey);
      removeEventListener("focus", refresh);
      return marking.editing ? marking.queue.add(() => marking.stopTyping()) : undefined;
    },
  };
}
