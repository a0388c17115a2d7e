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
 * @property {boolean} [isValueFirst] Whether a pair is VALUE=KEY.
 * @property {{ from: string[], pairs: () => string[] }} [derived] What it shows, if other options bear on that.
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

  const current = look.derived?.pairs ?? (() => settings.all(name));

  // Where pairs are derived, having none is a choice too.
  const take = () => (look.derived ? settings.update({ [name]: typed() }) : settings.set(name, typed()));

  function typed() {
    const inputs = rows.querySelectorAll("input");
    return [...rows.querySelectorAll("select")].flatMap((list, at) => {
      const value = inputs[at].value.trim();
      return value ? chosenIn(list).map(key => (look.isValueFirst ? `${value}=${key}` : `${key}=${value}`)) : [];
    });
  }

  /** @param {string} [pair] */
  function row(pair) {
    const parts = pair === undefined ? [] : [pair.slice(0, look.sign(pair)), pair.slice(look.sign(pair) + 1)];
    const [key, value = ""] = look.isValueFirst ? parts.reverse() : parts;
    const list = element("select", { "aria-label": look.key });
    offer(list, { choices: look.keys, unset: `${look.key}…` }, key);
    const input = Object.assign(textInput({ unset: look.value }), { ariaLabel: look.value, value });
    input.addEventListener("focus", () => suggest(input, look.suggestionsFor(list.value)));

    const made = box("pair", list, input, button("×", () => {
      made.remove();
      add.focus();
      take();
    }, { class: "remove", "aria-label": "Remove this row" }));
    made.addEventListener("change", () => {
      const isHalf = (chosenIn(list).length === 0) !== (input.value.trim() === "");
      input.setCustomValidity(isHalf ? "A row here is half filled in. Complete it, or remove it." : "");
    });
    return made;
  }

  rows.addEventListener("change", take);
  settings.follow(rows, [name, ...look.derived?.from ?? []], () => {
    if (JSON.stringify(typed()) !== JSON.stringify(current())) {
      fill(rows, ...current().map(row));
    }
  });
  return frame(name, box("stack", rows, add), look);
}
