// The questions that the page asks, and the options of each. An option with no place here stands under "Other".
/** @import { Request } from "./server.js" */
import { catalogue } from "./server.js";

/**
 * @typedef {object} Question
 * @property {string} label
 * @property {string} example
 * @property {string} heading
 * @property {string} action The label of the button that asks it.
 * @property {Record<string, string>} tabs Their labels by command. The first answers the question itself.
 * @property {string[]} leading The options that stand beside the chart.
 * @property {string[]} foreign The options of its commands that belong to another question.
 */

/** The options that say how a file is read. */
export const READING = Object.keys(catalogue.commands.inspect.options);

/** Those of them that give a column its part. */
export const ROLES = ["unit", "time", "outcome"];

/** The methods that settle their own tuning, and so refuse these options. */
const SELF_TUNING = ["auto", "calendar", "callaway-santanna", "imputation"];
const TUNING = [
  "criterion", "size", "max-size", "penalty", "lambda", "errors", "variance", "lag",
  "no-intercept", "allow-runaway", "calibrate",
];

const ROLLOUT_METHODS = ["callaway-santanna", "imputation"];
const POOLING = ["comparison", "adjust", "cluster"];

/** @type {Record<string, string[] | undefined>} The options that only some methods take. */
const METHODS_TAKING = {
  predictors: ["synthetic-control"],
  holidays: ["auto", "calendar"],
  ...Object.fromEntries(POOLING.map(name => [name, ["auto", ...ROLLOUT_METHODS]])),
};

const CHECKS = { placebo: "Placebos", compare: "Compare methods" };

/** @type {Record<string, Question>} */
export const QUESTIONS = {
  once: {
    label: "Something happened at one time",
    example: "A campaign, a law or a closure",
    heading: "Who was treated, and from when?",
    action: "Get the answer",
    tabs: { fit: "The effect", ...CHECKS },
    leading: ["treated", "start", "treatment"],
    foreign: ["starts", ...POOLING, "planned-end"],
  },
  rollout: {
    label: "It was rolled out over time",
    example: "Each unit has its own start",
    heading: "Who started when?",
    action: "Get the answer",
    tabs: { staggered: "The effect", ...CHECKS },
    leading: ["treatment", "starts"],
    foreign: ["treated", "start", "conformal", "predictors"],
  },

  // It has no other tabs, since their intervals hold for one look only.
  running: {
    label: "A test is running",
    example: "Look at it before it ends",
    heading: "Who is treated, from when, and until when?",
    action: "Get the answer so far",
    tabs: { fit: "The effect" },
    leading: ["treated", "start", "planned-end", "treatment"],
    foreign: ["conformal", "each"],
  },
  plan: {
    label: "A test is to be planned",
    example: "Which units, and for how long",
    heading: "How long could it run, and where?",
    action: "Find the best plans",
    tabs: { plan: "Plans", power: "Power" },
    leading: ["horizon", "group-size", "include", "never-treat", "treated", "to"],
    foreign: [],
  },
};

/** The other options, in a fold for each group. */
export const GROUPS = {
  "The plans": ["cells", "max-share", "neighbours", "power"],
  "Periods": ["from", "to", "end", "anticipation"],
  "Treated units": ["groups", "weights"],
  "The outcome": ["denominator", "each", "transform", "scale", "missing"],
  "Other influences": ["holidays", "own-covariates", "covariates", "adjust", "predictors"],
  "Money": ["spend", "spend-column", "cost-per-unit"],
  "Method": ["method", "comparison", "cluster", "level", "conformal", "max-placebos", "seed"],
  "Tuning": TUNING,
  "The report": ["title", "axis-label"],
};

/**
 * The command that answers a question itself.
 * @param {string} question
 */
export function leadOf(question) {
  return Object.keys(QUESTIONS[question].tabs)[0];
}

/**
 * The options that a question may have, besides those of the reading.
 * @param {string} question
 */
export function optionsOf(question) {
  const names = Object.keys(QUESTIONS[question].tabs).flatMap(tab => Object.keys(catalogue.commands[tab].options));
  const others = [...READING, "figure-format", ...QUESTIONS[question].foreign];
  return [...new Set(names)].filter(name => !others.includes(name));
}

/** @param {string} question */
export function methodsOf(question) {
  const { choices } = catalogue.commands[leadOf(question)].options.method;
  return choices.filter(method => question === "rollout" || !ROLLOUT_METHODS.includes(method));
}

/**
 * @param {string} method
 * @param {string} option
 */
export function takes(method, option) {
  return TUNING.includes(option) ? !SELF_TUNING.includes(method) : METHODS_TAKING[option]?.includes(method) ?? true;
}

/**
 * The question that a saved study asks, if it asks one.
 * @param {Request} study
 */
export function questionOf({ command, options }) {
  const pools = ["starts", ...POOLING].some(name => name in options) || ROLLOUT_METHODS.includes(options.method?.[0]);
  return pools ? "rollout"
    : "planned-end" in options ? "running"
    : Object.keys(QUESTIONS).find(key => command in QUESTIONS[key].tabs);
}
