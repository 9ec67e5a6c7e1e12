// Building the page. Text only ever becomes a text node, so nothing that a file holds can become markup.

/** @typedef {Node | string | number | false | null | undefined} Leaf */
/** @typedef {Leaf | Leaf[] | (Leaf | Leaf[])[]} Child */

/**
 * @param {Element} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  const kept = /** @type {Leaf[]} */ (children.flat(3)).filter((child) => child || child === 0);
  element.replaceChildren(...kept.map((child) => (child instanceof Node ? child : String(child))));
}

/**
 * An element, named as in `button.primary`.
 * @param {string} selector
 * @param {Record<string, any>} properties
 * @param {Child[]} children
 * @returns {any}
 */
export function h(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag || "div");
  element.classList.add(...classes.filter(Boolean));
  fill(element, ...children);
  for (const [name, value] of Object.entries(properties)) {
    if (name === "style") Object.assign(element.style, value);
    else if (name.includes("-") || name === "role") element.setAttribute(name, String(value));
    else Object.assign(element, { [name]: value });
  }
  return element;
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {string} kind
 * @param {Record<string, any>} more
 */
export function button(label, onclick, kind = "", more = {}) {
  return h(`button.${kind}`, { type: "button", onclick, ...more }, label);
}

/**
 * @param {[string, string][]} options each value with its label
 * @param {string} value
 * @param {(value: string) => unknown} choose
 * @param {Record<string, any>} more
 */
export function select(options, value, choose, more = {}) {
  const element = h(
    "select",
    more,
    options.map(([own, label]) => h("option", { value: own }, label)),
  );
  element.value = options.some(([own]) => own === value) ? value : (options[0]?.[0] ?? "");
  element.onchange = () => choose(element.value);
  return element;
}

/**
 * @param {string} label
 * @param {Child} control
 * @param {string} kind
 */
export function field(label, control, kind = "") {
  return h(`label.field.${kind}`, {}, h("span", {}, label), control);
}

/**
 * What a screen shows while it has nothing.
 * @param {string} title
 * @param {string} text
 * @param {Child[]} actions
 */
export function empty(title, text, ...actions) {
  return h(".empty", {}, h("h2", {}, title), h("p", {}, text), h(".row", {}, ...actions));
}

/**
 * `ϑ_max` with its index lowered.
 * @param {string} text
 */
export function symbols(text) {
  return text
    .split(/_(\([^)]*\)|[\p{L}\p{Nd},∞]+)/u)
    .map((part, k) => (k % 2 ? h("sub", {}, part.replace(/^\((.*)\)$/, "$1")) : part));
}

/**
 * For a search that minds neither case nor accents.
 * @param {string} text
 */
export function folded(text) {
  return text.toLowerCase().replaceAll("ł", "l").normalize("NFD").replace(/\p{M}/gu, "");
}

/**
 * @param {() => unknown} work
 * @param {number} milliseconds
 */
export function debounced(work, milliseconds) {
  let timer = 0;
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(work, milliseconds);
  };
  return Object.assign(later, { cancel: () => clearTimeout(timer) });
}

/** Work that must happen in the order in which it was asked for. */
export class Queue {
  waiting = 0;
  /** @type {Promise<unknown>} */
  last = Promise.resolve();

  /** @param {() => unknown} work */
  add(work) {
    this.waiting += 1;
    this.last = this.last
      .then(work)
      .catch(reportError)
      .finally(() => (this.waiting -= 1));
    return this.last;
  }
}
