/** @import { Look } from "./fields.js" */
/** @import { Settings } from "./settings.js" */
import { box, button, counted, element, fill, newId } from "./dom.js";
import { frame, textInput } from "./fields.js";
import { plainOf, searcher } from "./search.js";

const MOST_OFFERED = 50;

/**
 * Any number of names out of many: a search box with a list under it, and the chosen ones as chips.
 * @param {Settings} settings
 * @param {string} name
 * @param {Look & { choices: string[], isOpen?: boolean }} look An open field also takes any other text.
 */
export function namesField(settings, name, look) {
  // Under a key of its own, it follows the option until it is edited.
  const key = look.key ?? name;
  const picked = () => settings.all(settings.has(key) ? key : name);
  const store = (/** @type {string[]} */ all) => settings.update({ [key]: all.length > 0 || look.key ? all : null });
  const search = searcher(look.choices);
  const list = element("ul", { id: newId(), role: "listbox", "aria-label": "Matches", tabindex: -1, hidden: true });
  const chips = element("ul", { class: "chips" });
  const input = textInput({ unset: look.unset ?? "Search by name" });
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  input.setAttribute("aria-controls", list.id);

  /** @type {string[]} */
  let offered = [];
  let active = 0;
  const nothing = look.isOpen ? "Type one, and press Enter" : "No name matches";

  function open() {
    // A name that is picked already stays on offer when it is typed, so that Enter does not take its neighbour.
    const [chosen, typed] = [new Set(picked()), input.value.trim()];
    const found = search(typed).filter(match => typed || !chosen.has(match));
    const matches = [...new Set([...typed && (look.isOpen || found.includes(typed)) ? [typed] : [], ...found])];
    offered = matches.slice(0, MOST_OFFERED);
    const rest = matches.length - offered.length;
    const remark = rest > 0 ? `${counted(rest)} more: type to narrow them` : offered.length === 0 && nothing;
    fill(list, ...offered.map(offerOf), remark && element("li", { role: "option", "aria-disabled": "true" }, remark));
    list.hidden = false;
    input.ariaExpanded = "true";
    activate(0);
  }

  function close() {
    list.hidden = true;
    input.ariaExpanded = "false";
    input.removeAttribute("aria-activedescendant");
  }

  /** @param {string} match */
  function offerOf(match) {
    const item = element("li", { id: newId(), role: "option" }, match);
    item.classList.toggle("picked", picked().includes(match));
    item.addEventListener("click", () => choose(match));
    return item;
  }

  /** @param {number} at */
  function activate(at) {
    active = Math.max(0, Math.min(offered.length - 1, at));
    offered.forEach((_, index) => list.children[index].setAttribute("aria-selected", String(index === active)));
    input.setAttribute("aria-activedescendant", list.children[active].id);
    list.children[active].scrollIntoView({ block: "nearest" });
  }

  /** @param {string} match */
  function choose(match) {
    input.value = "";
    input.setCustomValidity("");
    close();
    store([...new Set([...picked(), match])]);
  }

  /** @param {string} chosen */
  function chipOf(chosen) {
    return element("li", {}, element("span", {}, chosen), button("×", () => {
      input.focus();
      store(picked().filter(other => other !== chosen));
    }, { class: "remove", "aria-label": `Remove ${chosen}` }));
  }

  input.addEventListener("input", () => {
    const typed = input.value.trim();
    input.setCustomValidity(typed && `“${typed}” is typed here but not picked. Pick from the list, or clear the text.`);
    open();
  });
  input.addEventListener("click", open);
  input.addEventListener("keydown", event => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && list.hidden) {
      open();
    } else if (move) {
      activate(active + move);
    } else if (event.key === "Enter" && !list.hidden) {
      offered.slice(active, active + 1).forEach(choose);
    } else if (event.key === "Escape") {
      close();
    } else {
      return;
    }
    event.preventDefault();
  });

  // Someone who types a whole name and moves on has chosen it.
  input.addEventListener("blur", () => {
    const whole = input.value.trim() && offered.length > 0 && plainOf(offered[0]) === plainOf(input.value.trim());
    return whole ? choose(offered[0]) : close();
  });
  list.addEventListener("mousedown", event => event.preventDefault());

  settings.follow(chips, [name, key], () => fill(chips, ...picked().map(chipOf)));
  return frame(name, box("", box("combo", input, list), chips), look);
}
