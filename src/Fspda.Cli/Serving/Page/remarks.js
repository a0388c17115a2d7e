// Above every step: the choices that are not in use, and whatever changed without the user's asking.
/** @import { Session } from "./session.js" */
import { button, byId, counted, element, fill } from "./dom.js";
import { optionsOf, takes } from "./questions.js";
import { absentColumns } from "./request.js";
import { optionOf } from "./server.js";

const MOST_NAMED = 5;

/** @param {Session} session */
export function showRemarks(session) {
  const { settings, panel, question } = session;

  /** @type {(sentence: string, label: string, name: string, values: string[]) => HTMLElement} */
  const line = (sentence, label, name, values) => element("p", {}, `${sentence} `, button(
    label, () => settings.set(name, settings.all(name).filter(value => !values.includes(value))), { class: "link" }));

  const units = new Set(panel?.units);
  const unused = (panel && question ? optionsOf(question) : []).flatMap(name => {
    const { label, placeholder } = optionOf(name);
    const isUnit = placeholder === "UNIT";
    const absent = isUnit ? settings.all(name).filter(unit => !units.has(unit)) : absentColumns(session, name);
    const more = absent.length > MOST_NAMED ? ` and ${counted(absent.length - MOST_NAMED)} more` : "";
    const sentence = `“${label}: ${absent.slice(0, MOST_NAMED).join(", ")}${more}” cannot apply, since the file as it `
      + `is now read has no such ${isUnit ? "unit" : "column"}.`;
    return absent.length > 0 ? [line(sentence, "Forget it", name, absent)] : [];
  });
  const lines = [
    ...settings.all("remarks").map(remark => line(remark, "Dismiss", "remarks", [remark])),
    ...unused,
    ...panel && question ? idle(session) : [],
  ];

  // A button that is replaced between the press and the release is never clicked.
  if (lines.map(each => each.textContent).join("") !== byId("remarks").textContent) {
    fill(byId("remarks"), ...lines);
  }
}

/**
 * The choices that rest for the sake of the method or the question.
 * @param {Session} session
 */
function idle(session) {
  const { settings, question } = session;
  const [method, asked] = [settings.one("method"), optionsOf(question)];
  const untaken = asked.filter(name => !takes(method, name)).map(name => [name, `${method} does not take it`]);
  const summed = asked.includes("each") ? [] : [["each", "this question has one answer for all the rows"]];
  return [...untaken, ...summed].filter(([name]) => settings.has(name)).map(([name, reason]) => element(
    "p",
    {},
    `“${optionOf(name).label}” is not in use, since ${reason}. `,
    button("Forget it", () => session.attach(name), { class: "link" })));
}
