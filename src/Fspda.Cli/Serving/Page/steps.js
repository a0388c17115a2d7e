// Which step and tab are on show. Each is an entry in the browser's history, so Back retraces them.
import { byId } from "./dom.js";

/** @typedef {"file" | "reading" | "question" | "answer"} Step */
/** @typedef {{ step: Step, question?: string, command?: string }} Place An answer has a question and a tab. */

/** @type {Step[]} */
export const STEPS = ["file", "reading", "question", "answer"];

/** @type {Step} */
let current = "file";

/**
 * @param {Place} place
 * @param {boolean} replaces Whether it takes the current entry's place in the history.
 */
export function showPlace(place, replaces = false) {
  const { step } = place;
  if (JSON.stringify(history.state) !== JSON.stringify(place)) {
    history[replaces ? "replaceState" : "pushState"](place, "");
  }
  if (step === current) {
    return;
  }

  current = step;
  for (const other of STEPS) {
    byId(other).hidden = other !== step;
    byId(`to-${other}`).ariaCurrent = other === step ? "step" : null;
  }
  window.scrollTo(0, 0);
  /** @type {HTMLElement | null} */ (byId(step).querySelector("h1[tabindex], [aria-selected=true]"))
    ?.focus({ preventScroll: true });
}

/** @param {Step} last The furthest step that can be reached. */
export function allowSteps(last) {
  STEPS.forEach((step, at) => byId(`to-${step}`).toggleAttribute("disabled", at > STEPS.indexOf(last)));
}

/**
 * @param {(place: Place, isReturn: boolean) => unknown} go Called when the user asks for a place, or goes back to one.
 * @returns {Place | undefined} Where the tab was before a reload.
 */
export function onPlaceAsked(go) {
  const before = STEPS.includes(history.state?.step) ? history.state : undefined;
  history.replaceState(before ?? { step: "file" }, "");
  STEPS.forEach(step => byId(`to-${step}`).addEventListener("click", () => go({ step }, false)));
  window.addEventListener("popstate", ({ state }) => STEPS.includes(state?.step) && go(state, true));
  return before;
}
