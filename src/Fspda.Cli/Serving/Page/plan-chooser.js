/** @import { Answer } from "./server.js" */
import { box, button, element, newId } from "./dom.js";
import { bytesOf } from "./server.js";
import { commandBox } from "./takeaway.js";

/** @typedef {{ units: string[] }} Group */
/** @typedef {Group & { cells: Group[], start: string, end: string, command: string }} Plan As in the JSON. */

const FIRST_ONLY = "This is for the first plan. To watch yours, give its units and dates under “A test is running”.";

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
  const choices = plans.map((plan, at) => {
    const groups = (plan.cells.length > 0 ? plan.cells : [plan]).map(({ units }) => units.join(" + "));
    return element("option", { value: at }, `${at + 1}. ${groups.join("; ")}: ${plan.start} to ${plan.end}`);
  });
  const list = element("select", { id: newId() }, ...choices);
  const command = box("");
  const chosen = () => plans[list.selectedIndex];

  // The report has two commands: one for looking while the first plan runs, and then one for its end.
  const [watching, after] = [...findings.querySelectorAll("pre")]
    .filter(part => part.textContent?.startsWith("fspda fit "));
  const caveat = element("p", { class: "history" }, FIRST_ONLY);
  function show() {
    command.replaceChildren(commandBox("Its analysis, as a command", chosen().command));
    caveat.hidden = list.selectedIndex === 0;
  }
  list.addEventListener("change", show);
  show();

  // Their sections move up to follow the table of plans.
  [...findings.querySelectorAll("h2")].find(heading => heading.textContent?.startsWith("Plans"))?.closest("section")
    ?.after(...[after, watching].flatMap(part => part.closest("section") ?? []));
  watching.closest("section")?.querySelector("h2")?.after(caveat);
  after.replaceWith(box(
    "plan-chooser field",
    element("label", { for: list.id }, "The plan that you take"),
    list,
    command,
    button("See the power of its units", () => assess(chosen().units))));
}
