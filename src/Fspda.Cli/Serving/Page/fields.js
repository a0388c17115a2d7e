// Fields for the command's options. Labels, help and choices come from fspda's catalogue.
/** @import { Settings } from "./settings.js" */
import { box, button, element, fill, newId } from "./dom.js";
import { optionOf } from "./server.js";

/**
 * @typedef {object} Look How a field differs from what the catalogue says.
 * @property {string} [command] Whose help to show.
 * @property {string} [key] Where its values are kept, if not under the option's name.
 * @property {string} [label]
 * @property {string} [help]
 * @property {string} [unset] What it shows while it has no value.
 * @property {string[]} [choices]
 * @property {Record<string, string>} [meanings] A few words for some of the choices.
 * @property {string[]} [suggestions] Values to offer while typing.
 */

const MOST_SUGGESTIONS = 5000;

/**
 * The label and help around a control. Errors about the option are put inside it.
 * @param {string} name
 * @param {HTMLElement} control
 * @param {Look} look
 */
export function frame(name, control, look = {}) {
  const { label, help } = { ...optionOf(name, look.command), ...look };
  const note = element("p", { id: newId(), class: "help" }, help);
  const input = control.matches("input, select") ? control : control.querySelector("[role=combobox], [data-main]");
  const caption = input
    ? element("label", { for: input.id ||= newId() }, label)
    : element("span", { id: newId(), class: "label" }, label);
  input?.setAttribute("aria-describedby", note.id);
  const group = input ? {} : { role: "group", "aria-labelledby": caption.id };
  return element("div", { class: "field", "data-option": name, ...group }, caption, control, note);
}

/**
 * A tick box, a list of choices or a line of text, whichever the option takes.
 * @param {Settings} settings
 * @param {string} name
 * @param {Look} look
 */
export function field(settings, name, look = {}) {
  const option = optionOf(name, look.command);
  const choices = look.choices ?? option.choices;
  if (option.takes === "nothing") {
    return switchField(settings, name, look);
  }
  return look.choices || choices.length > 0
    ? choiceField(settings, name, { ...look, choices })
    : textField(settings, name, look);
}

/**
 * A column, and any further ones if the option takes them.
 * @param {Settings} settings
 * @param {string} name
 * @param {Look & { choices: string[], add: string, most: number }} look
 */
export function joinedField(settings, name, look) {
  const most = optionOf(name, "fit").takes === "several" ? Math.max(look.most, settings.all(name).length) : 1;
  const lists = Array.from({ length: most }, (_, at) => at === 0
    ? element("select", { "data-main": true })
    : element("select", { "aria-label": `Column ${at + 1} of ${optionOf(name).label}` }));
  const more = button(look.add, () => {
    const next = lists.find(list => list.hidden);
    next?.removeAttribute("hidden");
    next?.focus();
    more.hidden = true;
  }, { class: "link" });
  const control = box("stack", ...lists, more);

  control.addEventListener("change", () => settings.set(name, [...new Set(lists.flatMap(chosenIn))]));
  settings.follow(control, [name], () => {
    const values = settings.all(name);
    lists.forEach((list, at) => {
      offer(list, { ...look, unset: at === 0 ? look.unset : "nothing more" }, values[at]);
      list.hidden = at > 0 && at >= values.length;
    });
    more.hidden = values.length === 0 || values.length >= most;
  });
  return frame(name, control, look);
}

/**
 * Fills a list with choices, and selects a value, which need not be among them.
 * @param {HTMLSelectElement} list
 * @param {Look & { choices: string[] }} look
 * @param {string | undefined} value
 */
export function offer(list, { choices, unset, meanings = {} }, value) {
  const values = value === undefined || choices.includes(value) ? choices : [value, ...choices];
  const named = values.map(choice => element(
    "option",
    { value: choice, selected: choice === value },
    Object.hasOwn(meanings, choice) ? `${choice}: ${meanings[choice]}` : choice || "(no name)"));
  fill(list, unset !== "" && element("option", { value: "", "data-unset": true }, unset ?? "default"), ...named);
}

/**
 * What is chosen in such a list: one value, or none. A column may have an empty name, so the value cannot tell.
 * @param {HTMLSelectElement} list
 */
export function chosenIn(list) {
  return [...list.selectedOptions].filter(option => !option.hasAttribute("data-unset")).map(option => option.value);
}

/** @param {Look} look */
export function textInput({ unset, suggestions }) {
  const input = element("input", { type: "text", placeholder: unset, autocomplete: "off", spellcheck: "false" });
  if (suggestions) {
    // Made only when it is wanted, since there may be thousands of periods and a dozen fields that take one.
    input.addEventListener("focus", () => suggest(input, suggestions), { once: true });
  }
  return input;
}

/**
 * @param {HTMLInputElement} input
 * @param {string[]} values
 */
export function suggest(input, values) {
  const options = [...new Set(values)].slice(-MOST_SUGGESTIONS).map(value => element("option", { value }));
  const list = element("datalist", { id: newId() }, ...options);
  input.list?.remove();
  input.after(list);
  input.setAttribute("list", list.id);
}

/**
 * @param {Settings} settings
 * @param {string} name
 * @param {Look} look
 */
function textField(settings, name, look) {
  const input = textInput(look);
  const key = look.key ?? name;
  const take = () => settings.set(key, [input.value.trim()].filter(Boolean));
  input.addEventListener("change", take);
  input.addEventListener("input", () => look.suggestions?.includes(input.value) && take());
  settings.follow(input, [key], () => {
    input.value = settings.one(key);
  });
  return frame(name, input, look);
}

/**
 * @param {Settings} settings
 * @param {string} name
 * @param {Look & { choices: string[] }} look
 */
function choiceField(settings, name, look) {
  const list = element("select");
  list.addEventListener("change", () => settings.set(name, chosenIn(list)));
  settings.follow(list, [name], () => offer(list, look, settings.all(name)[0]));
  return frame(name, list, look);
}

/**
 * @param {Settings} settings
 * @param {string} name
 * @param {Look} look
 */
function switchField(settings, name, look) {
  const tick = element("input", { type: "checkbox" });
  tick.addEventListener("change", () => settings.update({ [name]: tick.checked ? [] : null }));
  settings.follow(tick, [name], () => {
    tick.checked = settings.has(name);
  });
  const made = frame(name, tick, look);
  made.classList.add("switch");
  return made;
}
