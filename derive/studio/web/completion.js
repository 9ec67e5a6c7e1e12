// What may be typed at a place in a problem file: a key of the format, a name, or a unit.

/** @typedef {{schema: any, units: string[], functions: string[], constants: Record<string, string>}} Vocabulary */
/** @typedef {{label: string, insertText: string, kind: string, detail?: string}} Suggestion */

const DECLARING = ["given", "unknown", "variable"];

/**
 * The keys that lead to the end of this text, by indentation and by open braces.
 * @param {string} before
 */
function placeOf(before) {
  const lines = before.split("\n");
  const line = lines.pop() ?? "";
  /** @type {string[]} */
  const path = [];
  let indent = line.search(/\S|$/);
  for (const above of lines.reverse()) {
    const found = /^(\s*)(?:- )?([^\s:#][^:#]*):/.exec(above);
    if (found && found[1].length < indent) {
      path.unshift(found[2]);
      indent = found[1].length;
    }
  }
  /** @type {string[]} the key of this line, and of each mapping that is open in it */
  const open = [""];
  for (const [token, key] of line
    .replace(/\{\{.*?(\}\}|$)|\([^)]*\)|\[[^\]]*\]?/g, "")
    .matchAll(/([\p{L}\w]+):|[{},]/gu)) {
    if (token === "{") open.push("");
    else if (token === "}" && open.length > 1) open.pop();
    else if (token === "," && open.length > 1) open[open.length - 1] = "";
    else if (key) open[open.length - 1] ||= key;
  }
  return { path: [...path, ...open.filter(Boolean)], isKey: !open.at(-1) && /(^\s*|[{,]\s*)\w*$/.test(line), line };
}

/**
 * @param {any} schema
 * @returns {any[]}
 */
function shapes(schema) {
  return schema?.anyOf ? schema.anyOf.flatMap(shapes) : schema?.items ? shapes(schema.items) : schema ? [schema] : [];
}

/**
 * With the length of what they replace.
 * @param {string} before the text up to the cursor
 * @param {Vocabulary} vocabulary
 * @param {Record<string, string>} names
 * @returns {{items: Suggestion[], length: number}}
 */
export function suggestions(before, vocabulary, names) {
  const { path, isKey, line } = placeOf(before);
  const length = /[\p{L}\w]*$/u.exec(line)?.[0].length ?? 0;
  const item = (/** @type {string} */ label, /** @type {string} */ kind, detail = "", end = "") => ({
    label,
    kind,
    detail,
    insertText: label + end,
  });
  const own = Object.entries(names).map(([name, detail]) => item(name, "Variable", detail));
  const here = path.reduce(
    (found, key) => found.flatMap((one) => shapes(one.properties?.[key] ?? one.additionalProperties)),
    shapes(vocabulary.schema),
  );
  const keys = here.flatMap((one) => Object.entries(one.properties ?? {}));
  const words = here.flatMap((one) => one.enum ?? []);
  if (/(^|\s)#/.test(line)) return { items: [], length };
  if (/\{\{[^}]*$/.test(line)) return { items: own, length };
  if (isKey && keys.length)
    return { items: keys.map(([key, one]) => item(key, "Property", one.description, ": ")), length };
  if (words.length) return { items: words.map((word) => item(word, "EnumMember")), length };
  const isUnit = !DECLARING.slice(1).includes(path[0])
    ? /[\s:[(,=-]\d[\d.,]* \S*$/.test(line)
    : !isKey && (path.length === 2 || path.at(-1) === "unit");
  if (isUnit && path[0] !== "text") {
    return {
      items: vocabulary.units.map((unit) => item(unit, "Unit")),
      length: /[^\s:]*$/.exec(line)?.[0].length ?? 0,
    };
  }
  if (["text", ...DECLARING].includes(path[0]) || (isKey && path[0] === "laws")) return { items: [], length };
  const constants = Object.entries(vocabulary.constants).filter(([name]) => !(name in names));
  const others = [
    ...constants.map(([name, value]) => item(name, "Constant", value)),
    ...vocabulary.functions.map((name) => item(name, "Function")),
  ];
  return { items: [...own, ...others], length };
}
