/** @import { Look } from "./fields.js" */
/** @import { Settings } from "./settings.js" */
import { box, button, element, fill } from "./dom.js";
import { chosenIn, frame, offer, suggest, textInput } from "./fields.js";

/**
 * @typedef {object} Pairs
 * @property {string[]} keys
 * @property {string} key What a key is, such as "Column".
 * @property {string} value What a value is.
 * @property {string} add The label of the button for another pair.
 * @property {(key: string) => string[]} suggestionsFor
 * @property {(pair: string) => number} sign Where a pair's equals sign is.
 */

/**
 * Rows of KEY=VALUE, each a list and a line of text. A row counts once it has both.
 * @param {Settings} settings
 * @param {string} name
 * @param {Look & Pairs} look
 */
export function pairsField(settings, name, look) {
  const rows = box("stack");
  const add = button(look.add, () => rows.appendChild(row()).querySelector("select")?.focus(), { class: "link" });

  function typed() {
    const inputs = rows.querySelectorAll("input");
    return [...rows.querySelectorAll("select")].flatMap((list, at) => {
      const value = inputs[at].value.trim();
      return value ? chosenIn(list).map(key => `${key}=${value}`) : [];
    });
  }

  /** @param {string} [pair] */
  function row(pair) {
    const list = element("select", { "aria-label": look.key, required: true });
    offer(list, { choices: look.keys, unset: `${look.key}…` }, pair?.slice(0, look.sign(pair)));
    const input = textInput({ unset: look.value });
    Object.assign(input, { ariaLabel: look.value, required: true, value: pair?.slice(look.sign(pair) + 1) ?? "" });
    input.addEventListener("focus", () => suggest(input, look.suggestionsFor(list.value)));

    const made = box("pair", list, input, button("×", () => {
      made.remove();
      add.focus();
      settings.set(name, typed());
    }, { class: "remove", "aria-label": "Remove this row" }));
    return made;
  }

  rows.addEventListener("change", () => settings.set(name, typed()));
  settings.follow(rows, [name], () => {
    if (JSON.stringify(typed()) !== JSON.stringify(settings.all(name))) {
      fill(rows, ...settings.all(name).map(row));
    }
  });
  return frame(name, box("stack", rows, add), look);
}
