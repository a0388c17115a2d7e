// The questions that can be asked of a panel, and how the page's choices become each command's options.
/** @import { Notice, Options, Question } from "./server.js" */
/** @import { Panel, Session } from "./session.js" */
import { reminder } from "./notices.js";
import { catalogue } from "./server.js";
import { READING } from "./session.js";
import { Settings } from "./settings.js";

/** What auto settles by itself, and so refuses. They go to the other methods only. */
export const TUNING = [
  "criterion", "size", "max-size", "penalty", "lambda", "errors", "variance", "lag",
  "no-intercept", "allow-runaway", "calibrate",
];

export class Study {
  /** The values of the options in `owns`. The others are the session's. */
  own = new Settings();

  /** Whether it has been run. Until then, a form that was filled in from the last step waits to be checked. */
  wasRun = false;

  /**
   * @param {string} command
   * @param {string} label
   * @param {string[]} owns The options that it has a form of its own for.
   */
  constructor(command, label, owns = []) {
    this.command = command;
    this.label = label;
    this.owns = owns;
  }

  /**
   * What must still be filled in before it can be asked.
   * @param {Session} session
   * @returns {Notice | undefined}
   */
  lacks(session) {
    const { treatment, treated, start, starts, horizon } = this.#options(session);
    if (this.owns.includes("horizon")) {
      return horizon ? undefined : reminder("horizon", "Say for how many periods the experiment would run.");
    }
    if (treatment || starts) {
      return undefined;
    }
    return this.owns.includes("starts") ? reminder("starts", "Add the treated units, each with its start.")
      : !treated ? reminder("treated", "Pick the unit that was treated: search for it here, or click its line.")
      : !start ? reminder("start", "Give the first treated period: type it here, or click it on the chart.")
      : undefined;
  }

  /**
   * @param {Session} session
   * @param {Options} changes
   * @returns {Question}
   */
  question(session, changes = {}) {
    const options = { ...this.#options(session), ...changes };
    const refused = options.method?.[0] === "auto" ? TUNING : [];
    const entries = Object.entries(options)
      .filter(([name]) => !refused.includes(name))
      .map(entry => briefly(entry, options, session));
    return { command: this.command, options: Object.fromEntries(entries) };
  }

  /**
   * In the order in which the command will be shown.
   * @param {Session} session
   * @returns {Options}
   */
  #options({ settings }) {
    const names = new Set([...READING, ...Object.keys(catalogue.commands[this.command].options)]);
    return Object.assign({}, ...[...names].map(name => (this.owns.includes(name) ? this.own : settings).pick([name])));
  }
}

export function allStudies() {
  return [
    new Study("fit", "The effect"),
    new Study("placebo", "Placebos"),
    new Study("compare", "Compare methods"),
    new Study("staggered", "Staggered starts", ["starts", "treatment"]),
    new Study("plan", "Plan an experiment", [
      "horizon", "group-size", "include", "never-treat", "max-share", "cost-per-unit", "power", "to", "method",
    ]),
    new Study("power", "Power", ["horizon", "treated", "power", "to", "method"]),
  ];
}

/**
 * Where most units are unticked, the few that are left make a shorter command.
 * @param {[string, string[]]} entry
 * @param {Options} options
 * @param {{ panel?: Panel }} session
 */
function briefly([name, values], { treated, start }, { panel }) {
  if (name !== "exclude" || !start || !panel) {
    return [name, values];
  }

  const out = new Set([...values, ...treated]);
  const controls = panel.units.filter(unit => !out.has(unit));
  return controls.length > 0 && controls.length < values.length ? ["controls", controls] : [name, values];
}
