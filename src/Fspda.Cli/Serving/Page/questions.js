// The questions that the page asks, and which options belong to each. An option that fspda's catalogue lacks is simply
// absent, and one that has no place here stands under "Other".
import { catalogue } from "./server.js";

/**
 * @typedef {object} Question
 * @property {string} label
 * @property {string} example
 * @property {string} heading
 * @property {string} action The label of the button that asks it.
 * @property {Record<string, string>} tabs Their labels by command. The first answers the question itself.
 * @property {string[]} leading The options that stand beside the chart.
 */

/** The options that say how a file is read. */
export const READING = Object.keys(catalogue.commands.inspect.options);

/** Those of them that give a column its part. */
export const ROLES = ["unit", "time", "outcome"];

/** What auto settles by itself, and so refuses. */
const TUNING = [
  "criterion", "size", "max-size", "penalty", "lambda", "errors", "variance", "lag",
  "no-intercept", "allow-runaway", "calibrate",
];

/** The options that only some methods take. */
const METHODS_TAKING = new Map([["predictors", ["synthetic-control"]], ["holidays", ["auto", "calendar"]]]);

const ROLLOUT_METHODS = ["callaway-santanna", "imputation"];
const ONE_START = { fit: "The effect", placebo: "Placebos", compare: "Compare methods" };

/** @type {Record<string, Question>} */
export const QUESTIONS = {
  once: {
    label: "Something happened at one time",
    example: "A campaign, a law or a closure",
    heading: "Who was treated, and from when?",
    action: "Get the answer",
    tabs: ONE_START,
    leading: ["treated", "start", "treatment"],
  },
  rollout: {
    label: "It was rolled out over time",
    example: "Each unit has its own start",
    heading: "Who started when?",
    action: "Get the answer",
    tabs: { staggered: "The effect" },
    leading: ["starts", "treatment"],
  },
  ..."planned-end" in catalogue.commands.fit.options && {
    running: {
      label: "A test is running",
      example: "Look at it before it ends",
      heading: "Who is treated, from when, and until when?",
      action: "Get the answer so far",
      tabs: ONE_START,
      leading: ["treated", "start", "treatment", "planned-end"],
    },
  },
  plan: {
    label: "A test is to be planned",
    example: "Which units, and for how long",
    heading: "How long could it run, and where?",
    action: "Find the best plans",
    tabs: { plan: "Plans", power: "Power" },
    leading: ["horizon", "group-size", "cells", "include", "never-treat", "treated", "to"],
  },
};

/** The other options, under "More options". */
export const GROUPS = {
  "Limits": ["max-share", "neighbours", "power"],
  "Periods": ["from", "to", "end", "anticipation"],
  "Groups, ratios and products": ["groups", "weights", "denominator", "each"],
  "Series": ["transform", "scale", "missing", "covariates", "own-covariates", "holidays"],
  "Method and interval": [
    "method", "predictors", "comparison", "adjust", "cluster", "level", "conformal", "max-placebos", "seed",
  ],
  "Tuning": TUNING,
  "Money": ["spend", "spend-column", "cost-per-unit"],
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
  const others = [...READING, "figure-format", ...question === "running" ? [] : ["planned-end"]];
  return [...new Set(names)].filter(name => !others.includes(name));
}

/** @param {string} question */
export function methodsOf(question) {
  const others = question === "rollout" ? ["calendar"] : ROLLOUT_METHODS;
  return catalogue.commands[leadOf(question)].options.method.choices.filter(method => !others.includes(method));
}

/**
 * @param {string} method
 * @param {string} option
 */
export function takes(method, option) {
  return TUNING.includes(option) ? method !== "auto" : METHODS_TAKING.get(option)?.includes(method) ?? true;
}

/**
 * The question that a saved study asks, if it asks one.
 * @param {{ command: string, options: object }} study
 */
export function questionOf({ command, options }) {
  return "planned-end" in options ? "running" : Object.keys(QUESTIONS).find(key => command in QUESTIONS[key].tabs);
}
