// The one request that the choices make. It is worked out afresh for every tab, download and shown command, and nothing
// is ever copied from it. An option is in it only while its field is on show.
/** @import { Notice, Options, Request } from "./server.js" */
/** @import { Session } from "./session.js" */
import { reminder } from "./notices.js";
import { isNumber } from "./numbers.js";
import { leadOf, optionsOf, QUESTIONS, READING, takes } from "./questions.js";
import { catalogue, optionOf } from "./server.js";

/** A treatment column takes the place of these. */
const BY_NAME = ["treated", "start", "starts"];

/**
 * @param {Session} session
 * @param {string} command
 * @param {string} method
 * @returns {Request}
 */
export function requestOf(session, command, method = session.settings.one("method")) {
  /** @type {Options} */
  const options = {};
  const asked = [...READING, ...optionsOf(session.question).filter(name => isAsked(session, name, method))];
  for (const name of asked.filter(each => each in catalogue.commands[command].options)) {
    const values = name === "method" ? [method] : valuesOf(session, name, command);
    const form = optionOf(name, command).takes;
    if (form === "nothing" ? session.settings.has(name) : values.length > 0) {
      options[name] = form === "one" ? values.slice(0, 1) : values;
    }
  }
  return { command, options: briefly(options, session) };
}

/**
 * Whether an option of the question has a part in it, as the other choices stand.
 * @param {Session} session
 * @param {string} name
 * @param {string} method
 */
export function isAsked(session, name, method = session.settings.one("method")) {
  const { question, treatmentColumn, settings, columns, panel } = session;
  const isDisplaced = BY_NAME.includes(name)
    ? question !== "plan" && treatmentColumn
    : name === "spend" && columns.includes(settings.one("spend-column"));
  return takes(method, name) && !isDisplaced && (name !== "holidays" || Boolean(panel?.hasDates) || settings.has(name));
}

/**
 * The answer's tabs. The checks cannot take a column's values in turn, and would answer for their sum. A comparison
 * needs a control.
 * @param {Session} session
 */
export function tabsOf(session) {
  const { question } = session;
  const tabs = Object.entries(QUESTIONS[question].tabs)
    .filter(([command]) => command !== "compare" || question === "rollout" || session.hasControls);
  return Object.fromEntries(requestOf(session, leadOf(question)).options.each ? tabs.slice(0, 1) : tabs);
}

/**
 * Those of an option's values that name a column which the file, as it is now read, does not have.
 * @param {Session} session
 * @param {string} name
 */
export function absentColumns(session, name) {
  const values = session.settings.all(name);
  if (READING.includes(name) || !optionOf(name).placeholder.startsWith("COL")) {
    return [];
  }

  // Groups may be pairs, and a predictor may have its periods after the column.
  const columns = [...session.columns, ...name === "own-covariates" ? session.wideColumns : []];
  return values.filter(value => !(name === "groups" && value.includes("="))
    && ![value, value.replace(/@[^@]*$/, "")].some(column => columns.includes(column)));
}

/**
 * The labels of the choices that the question's own answer uses and another request does not.
 * @param {Session} session
 * @param {Request} request
 */
export function leftOut(session, { options: own }) {
  const lead = requestOf(session, leadOf(session.question)).options;
  const isLost = (/** @type {string} */ name) => !own[name] || own[name].length < lead[name].length;
  return Object.keys(lead)
    .filter(name => !["title", "method", "exclude", "controls"].includes(name) && isLost(name))
    .map(name => (own[name] ? `every ${optionOf(name).label.toLowerCase()} but ${own[name]}` : optionOf(name).label));
}

/**
 * What must still be filled in before a command can be asked.
 * @param {Session} session
 * @param {string} command
 * @returns {Notice | undefined}
 */
export function lackOf(session, command) {
  const { options } = requestOf(session, command);
  for (const [name, values] of Object.entries(options)) {
    const { type } = optionOf(name, command);
    const unread = ["whole", "number"].includes(type) && values.find(value => !isNumber(value, type));
    if (unread) {
      return reminder(name, `“${unread}” could not be read as a ${type === "whole" ? "whole " : ""}number.`);
    }
    if (type === "path" && !session.attachments.has(name)) {
      return reminder(name, `The study also needs ${values[0]}. Choose that file here, or remove it.`);
    }
  }

  const byName = options.treatment ? [] : session.question === "rollout" ? ["starts"] : ["treated", "start"];
  const needed = session.question === "plan" ? ["horizon"] : byName;
  const [name] = [...needed, ...session.question === "running" ? ["planned-end"] : []].filter(each => !options[each]);
  return name ? reminder(name, NEEDS[name]) : undefined;
}

/** @type {Record<string, string>} */
const NEEDS = {
  "horizon": "Say for how many periods the test could run.",
  "starts": "Add the treated units, each with its start.",
  "treated": "Pick the unit that was treated: search for it here, or click its line.",
  "start": "Give the first treated period: type it here, or click it on the chart.",
  "planned-end": "Give the last period that the test is planned to run for.",
};

/**
 * @param {Session} session
 * @param {string} name
 * @param {string} command
 */
function valuesOf(session, name, command) {
  const { settings, question, panel, timeline } = session;
  const units = new Set(panel?.units);
  switch (name) {
    case "treated":
      return session.named;
    case "starts":
      return session.starts;
    case "title":
      return command === leadOf(question) ? settings.all(session.titleKey) : [];
    case "to":
      return question === "plan" && timeline.historyEnd ? [timeline.historyEnd] : settings.all(name);
    case "exclude":
      return session.unticked(!("controls" in catalogue.commands[command].options));
    case "controls":
      return settings.all(name).filter(unit => !session.named.includes(unit));
    case "never-treat":
      return settings.all(name).filter(unit => units.has(unit));
    default:
      return settings.all(name).filter(value => !absentColumns(session, name).includes(value));
  }
}

/**
 * Where most units are unticked, the few that are left make a shorter command.
 * @param {Options} options
 * @param {Session} session
 * @returns {Options}
 */
function briefly(options, { panel }) {
  const { exclude, ...others } = options;
  if (!exclude || !options.start || options.controls || !panel) {
    return options;
  }

  const out = new Set([...exclude, ...options.treated ?? [], ...options["own-covariates"] ?? []]);
  const controls = panel.units.filter(unit => !out.has(unit));
  return controls.length > 0 && controls.length < exclude.length ? { ...others, controls } : options;
}
