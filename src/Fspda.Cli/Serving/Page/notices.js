// Errors and warnings. fspda words them; the page puts each at its field, and makes buttons of its remedies.
/** @import { Notice, Options, Remedy } from "./server.js" */
import { box, button, element, fold, newId } from "./dom.js";
import { optionOf, Refusal } from "./server.js";
import { showPlace, STEPS } from "./steps.js";

/** @typedef {(options: Options) => unknown} Apply Sets some options, and takes up the work again. */

/**
 * The notice of a refusal. Anything else is a bug, and is thrown on.
 * @param {unknown} failure
 */
export function noticeOf(failure) {
  if (failure instanceof Refusal) {
    return failure.notice;
  }
  throw failure;
}

/**
 * A notice of the page's own, for a field that is still empty.
 * @param {string} option
 * @param {string} message
 * @returns {Notice}
 */
export function reminder(option, message) {
  return { code: "usage", message, option, remedies: [] };
}

/**
 * @param {string} message
 * @param {string} option
 */
export function refusal(message, option = "") {
  return new Refusal(reminder(option, message));
}

/**
 * Points out a field whose text has not become a choice, which would otherwise be passed over.
 * @param {HTMLElement} step
 * @returns {boolean} Whether there is one.
 */
export function markUnfinished(step) {
  const input = [...step.querySelectorAll("input")]
    .find(each => each.validity.customError && !each.closest(".field[hidden]"));
  const field = /** @type {HTMLElement | null | undefined} */ (input?.closest(".field"));
  if (input && field) {
    clearErrors(step);
    markField(field, errorBox(reminder("", input.validationMessage), () => {}));
    field.addEventListener("input", () => clearErrors(field), { once: true });
    input.focus();
  }
  return Boolean(field);
}

/**
 * @param {Notice} notice
 * @param {Apply} apply
 * @param {...HTMLElement} others Further buttons.
 */
export function errorBox(notice, apply, ...others) {
  return element(
    "div",
    { id: newId(), class: "notice", role: "alert", tabindex: -1, "data-code": notice.code },
    element("p", {}, sentence(notice.message)),
    notice.trace && fold("Details", element("pre", {}, notice.trace)),
    remedyButtons(notice, apply, ...others));
}

/**
 * @param {Notice} notice
 * @param {Apply} apply
 * @param {...HTMLElement} others
 */
export function remedyButtons(notice, apply, ...others) {
  const distinct = new Map(notice.remedies.map(remedy => [remedy.label, remedy]));
  const buttons = [...[...distinct.values()].flatMap(remedy => remedyButton(remedy, apply)), ...others];
  return buttons.length > 0 && box("buttons remedies", ...buttons);
}

/**
 * The field that a notice is about: that of its option, or else of a remedy, and then one in view if there is.
 * Earlier places are preferred.
 * @param {Notice} notice
 * @param {ParentNode[]} places
 */
export function fieldFor(notice, places) {
  const fieldsOf = (/** @type {string} */ option) => places.flatMap(place => fieldOf(option, place) ?? []);
  const advised = notice.remedies.flatMap(remedy => Object.keys(remedy.options)).flatMap(fieldsOf);
  return fieldsOf(notice.option ?? "").at(0) ?? advised.find(field => !field.closest("details")) ?? advised.at(0);
}

/**
 * Puts an error box in a field, and brings it into view.
 * @param {HTMLElement} field
 * @param {HTMLElement} error
 */
export function markField(field, error) {
  field.append(error);
  for (const control of field.querySelectorAll("select, input:not([type=checkbox], [type=search])")) {
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-errormessage", error.id);
  }
  reveal(error, true);
}

/** @param {ParentNode} place */
export function clearErrors(place) {
  place.querySelectorAll(".notice").forEach(error => error.remove());
  for (const control of place.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  }
}

/**
 * A remedy whose value only the user knows leads to its field.
 * @param {Remedy} remedy
 * @param {Apply} apply
 */
function remedyButton({ label, options }, apply) {
  const open = Object.keys(options).filter(name => options[name].length === 0 && optionOf(name).takes !== "nothing");
  if (open.length === 0) {
    return [button(label, () => apply(options))];
  }

  const known = Object.fromEntries(Object.entries(options).filter(([name]) => !open.includes(name)));
  return [button(`${label}…`, async () => {
    if (Object.keys(known).length > 0) {
      await apply(known);
    }
    const shown = document.querySelector("main > :not([hidden])") ?? document;
    const field = fieldOf(open[0], shown) ?? fieldOf(open[0], document);
    if (field) {
      reveal(field, false);
      /** @type {HTMLElement | null} */ (field.querySelector("select, input, button"))?.focus();
    }
  })];
}

/**
 * @param {string} option
 * @param {ParentNode} place
 * @returns {HTMLElement | null}
 */
function fieldOf(option, place) {
  return place.querySelector(`[data-option~="${CSS.escape(option)}"]:not([hidden])`);
}

/**
 * @param {HTMLElement} part
 * @param {boolean} isDetour
 */
function reveal(part, isDetour) {
  STEPS.filter(step => part.closest(`#${step}`)).forEach(step => showPlace({ step }, isDetour));
  for (let folded = part.closest("details"); folded; folded = folded.parentElement?.closest("details") ?? null) {
    folded.open = true;
  }
  part.scrollIntoView({ block: "nearest" });
}

/**
 * An error is written to follow "error: ". It may begin with a file's name or the program's, which keep their case.
 * @param {string} message
 */
function sentence(message) {
  return /^(?!fspda)[a-z]+ /.test(message) ? message[0].toUpperCase() + message.slice(1) : message;
}
