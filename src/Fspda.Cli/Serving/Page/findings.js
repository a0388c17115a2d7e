/** @import { Findings } from "./server.js" */
/** @import { Apply } from "./notices.js" */
import { remedyButtons } from "./notices.js";
import { addReadouts } from "./report.js";

/**
 * The report's own markup, with live figures and a button for each remedy. This is the only markup that the page
 * parses, and fspda has escaped every name in it.
 * @param {Findings} findings
 * @param {Apply} apply
 */
export function findingsOf({ body, warnings }, apply) {
  const parsed = document.adoptNode(new DOMParser().parseFromString(body, "text/html").body);
  addReadouts(parsed);

  const items = [...parsed.querySelectorAll(".warnings li")];
  items.forEach((item, at) => item.append(remedyButtons(warnings[at], apply) || ""));

  // The steps own the history, and an inspection's warnings may be in the page beside an answer's.
  for (const link of parsed.querySelectorAll("a")) {
    const item = /** @type {HTMLElement | undefined} */ (items.find(each => `#${each.id}` === link.hash));
    link.addEventListener("click", event => {
      event.preventDefault();
      item?.setAttribute("tabindex", "-1");
      item?.focus();
    });
  }
  items.forEach(item => item.removeAttribute("id"));

  // A table that scrolls sideways must be reachable by keyboard.
  parsed.querySelectorAll(".scroll").forEach(table => table.setAttribute("tabindex", "0"));
  return parsed;
}
