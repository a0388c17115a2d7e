/** @import { Answer } from "./server.js" */
import { box, button, element, newId } from "./dom.js";
import { bytesOf } from "./server.js";
import { commandBox } from "./takeaway.js";

/** @typedef {{ units: string[], start: string, end: string, command: string }} Plan As in the result's JSON. */

/**
 * Lets the user take any of the plans, and gives the command that will analyse it. This stands in for the report's
 * command, which is the first plan's.
 * @param {Answer} answer
 * @param {ParentNode} findings
 * @param {(units: string[]) => unknown} assess Shows what a test in these units could detect.
 */
export function addPlanChooser(answer, findings, assess) {
  /** @type {{ plans: Plan[] }} */
  const { plans } = JSON.parse(new TextDecoder().decode(bytesOf(answer.files.json.content)));
  const choices = plans.map(({ units, start, end }, at) =>
    element("option", { value: at }, `${at + 1}. ${units.join(", ")}: ${start} to ${end}`));
  const list = element("select", { id: newId() }, ...choices);
  const command = box("");
  const chosen = () => plans[list.selectedIndex];
  const show = () => command.replaceChildren(commandBox("Its analysis, as a command", chosen().command));
  list.addEventListener("change", show);
  show();

  // Its section moves up to follow the table of plans.
  const first = [...findings.querySelectorAll("pre")].find(part => part.textContent?.startsWith("fspda fit "));
  findings.querySelector("section")?.after(first?.closest("section") ?? "");
  first?.replaceWith(box(
    "plan-chooser field",
    element("label", { for: list.id }, "The plan that you take"),
    list,
    command,
    button("See the power of its units", () => assess(chosen().units))));
}
