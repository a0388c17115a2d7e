// Which of the page's steps is on show. Each is an entry in the browser's history, so Back goes back a step.
import { byId } from "./dom.js";

/** @typedef {"file" | "reading" | "treatment" | "answer"} Step */

/** @type {Step[]} */
export const STEPS = ["file", "reading", "treatment", "answer"];

/** @type {Step} */
let current = "file";

/**
 * @param {Step} step
 * @param {boolean} isDetour Whether it takes the current step's place in the history, since that one failed.
 */
export function showStep(step, isDetour = false) {
  if (step === current) {
    return;
  }

  current = step;
  for (const other of STEPS) {
    byId(other).hidden = other !== step;
    byId(`to-${other}`).ariaCurrent = other === step ? "step" : null;
  }
  if ((history.state ?? "file") !== step) {
    history[isDetour ? "replaceState" : "pushState"](step, "");
  }
  window.scrollTo(0, 0);
  /** @type {HTMLElement | null} */ (byId(step).querySelector("h1[tabindex], [aria-selected=true]"))
    ?.focus({ preventScroll: true });
}

/** @param {Step} last The furthest step that can be reached. */
export function allowSteps(last) {
  STEPS.forEach((step, at) => byId(`to-${step}`).toggleAttribute("disabled", at > STEPS.indexOf(last)));
}

/** @param {(step: Step) => unknown} go Called when the user asks for a step that can be reached. */
export function onStepAsked(go) {
  history.replaceState("file", "");
  STEPS.forEach(step => byId(`to-${step}`).addEventListener("click", () => go(step)));
  window.addEventListener("popstate", ({ state }) => {
    if (STEPS.includes(state) && !byId(`to-${state}`).hasAttribute("disabled")) {
      go(state);
    }
  });
}
