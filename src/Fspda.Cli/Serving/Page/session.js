/** @import { Answer, Findings, Kind, Notice, Options, Preview, Reading, Request } from "./server.js" */
/** @import { Series, Watcher } from "./server.js" */
import { methodsOf, READING, ROLES } from "./questions.js";
import { bytesOf, catalogue, optionOf, post } from "./server.js";
import { Settings } from "./settings.js";
import { pairOf, Timeline } from "./timeline.js";

/** @typedef {Findings & Omit<Series, "values"> & { series: Float32Array[] }} Panel */

const MOST_KEPT_ANSWERS = 12;

/** One file, what has been chosen for it, and what fspda has said of it. It lives in this tab only. */
export class Session {
  /**
   * Each option by its name. Besides those: the `question` and its title, the units whose power is `checked`, the
   * workbook's `sheets`, whether it is the `example`, and `remarks`.
   */
  settings = new Settings();

  /** @type {Preview | undefined} */
  preview;

  /** @type {Panel | undefined} Absent while the file does not read as a panel. */
  panel;

  /** @type {Notice | undefined} Why it does not. */
  error;

  /** @type {Kind[] | undefined} The kinds of row, if it is for want of a choice among them. */
  kinds;

  /** @type {Map<string, File>} The content of each option that takes a file. */
  attachments = new Map();

  timeline = new Timeline(this);

  #readWith = "";

  /** @type {Map<string, Answer>} */
  #answers = new Map();

  /**
   * @param {File} file
   * @param {Options} choices
   */
  constructor(file, choices = {}) {
    this.file = file;
    this.settings.update({ method: ["auto"], ...choices });
  }

  /** A key of `QUESTIONS`, or nothing until one is chosen. */
  get question() {
    return this.settings.one("question");
  }

  /** Each question has a title of its own. */
  get titleKey() {
    return `title of ${this.question}`;
  }

  /** The options that give the panel to draw, which is that of the first outcome. */
  get reading() {
    const options = this.settings.pick(READING);
    return { ...options, ...options.outcome && { outcome: options.outcome.slice(0, 1) } };
  }

  /** Whether the panel, or the error, is that of the options as they now stand. */
  get isRead() {
    return this.#readWith === JSON.stringify(this.reading);
  }

  /** The columns that an option can name, which only a long file has. */
  get columns() {
    return this.preview?.layout === "long" ? this.preview.columns.filter(Boolean) : [];
  }

  /** Those of them that have no part yet. */
  get spareColumns() {
    const used = ROLES.flatMap(role => this.settings.all(role));
    return this.columns.filter(column => !used.includes(column));
  }

  /** A wide file's series, any of which may be an own covariate and so no unit. */
  get wideColumns() {
    return this.preview?.layout === "wide" ? this.panel?.units ?? [] : [];
  }

  /** Those that are. */
  get covariateUnits() {
    return this.settings.all("own-covariates").filter(name => this.wideColumns.includes(name));
  }

  /** The column that marks the treatment, if one is chosen and the file has it. */
  get treatmentColumn() {
    return this.settings.all("treatment").find(column => this.columns.includes(column));
  }

  /** A rollout's UNIT=PERIOD pairs. Until they are edited, they follow the treated units and the start. */
  get starts() {
    const { settings } = this;
    return settings.has("starts")
      ? settings.all("starts")
      : settings.all("start").flatMap(start => settings.all("treated").map(unit => `${unit}=${start}`));
  }

  /** The units that the question treats by name. */
  get named() {
    const { settings, question } = this;
    return question === "plan" ? settings.all(settings.has("checked") ? "checked" : "treated")
      : this.treatmentColumn ? []
      : question === "rollout" ? this.starts.map(pair => pairOf(pair).unit)
      : settings.all("treated");
  }

  /** Those, or the units that the column marks. */
  get treated() {
    return this.treatmentColumn && this.question !== "plan" ? this.timeline.marks.map(mark => mark.unit) : this.named;
  }

  /**
   * The units that are left out.
   * @param {boolean} heedsControls Whether to count those that a study's list of controls omits.
   */
  unticked(heedsControls = true) {
    const [out, controls] = ["exclude", "controls"].map(name => new Set(this.settings.all(name)));
    const [named, treated] = [[...this.named, ...this.covariateUnits], this.treated].map(units => new Set(units));
    const isOmitted = (/** @type {string} */ unit) =>
      heedsControls && controls.size > 0 && !controls.has(unit) && !treated.has(unit);
    return (this.panel?.units ?? []).filter(unit => !named.has(unit) && (out.has(unit) || isOmitted(unit)));
  }

  /** Whether any unit is left to compare with. */
  get hasControls() {
    const out = new Set([...this.treated, ...this.covariateUnits, ...this.unticked()]);
    return Boolean(this.panel?.units.some(unit => !out.has(unit)));
  }

  /** @param {string} question */
  ask(question) {
    const method = this.settings.one("method");
    if (!methodsOf(question).includes(method)) {
      this.settings.set("method", ["auto"]);
      this.remark(`The method is now auto, since ${method} does not answer this question.`);
    }
    if (this.panel?.units.length === 1 && !this.settings.has("treated")) {
      this.settings.set("treated", this.panel.units);
    }
    this.settings.set("question", [question]);
  }

  /** @param {string} sentence Something that changed without the user's asking, to show until it is dismissed. */
  remark(sentence) {
    this.settings.set("remarks", [...new Set([...this.settings.all("remarks"), sentence])]);
  }

  /**
   * @param {string} name
   * @param {File} [file] Without it, the option is unset.
   */
  attach(name, file) {
    this.#answers.clear();
    this.attachments.delete(name);
    this.settings.set(name, []);
    if (file) {
      this.attachments.set(name, file);
      this.settings.set(name, [file.name]);
    }
  }

  /**
   * @param {boolean} proposes Whether fspda should drop the columns that are gone, and fill in those not chosen.
   * @param {Watcher} watcher
   */
  async read(proposes, watcher) {
    const request = { command: "inspect", options: this.reading, proposes };
    return /** @type {Reading} */ (await post("read", this.file, request, watcher));
  }

  /** @param {Reading} reading One that was made with the options as they now stand. */
  adopt({ preview, options, panel, error, kinds }) {
    Object.assign(this, { preview: preview ?? undefined, panel: panel && unpacked(panel), error, kinds });
    this.timeline = new Timeline(this);
    const outcomes = this.settings.all("outcome").slice(1).filter(name => !preview || !lacksOutcome(preview, name));
    const kept = { ...options, ...options.outcome && { outcome: [...new Set([...options.outcome, ...outcomes])] } };
    for (const [name, values] of Object.entries(this.settings.pick(READING))) {
      const lost = values.filter(value => matchOf(value, /** @type {Options} */ (kept)[name] ?? []) === undefined);
      if (lost.length > 0) {
        this.remark(`“${optionOf(name).label}: ${lost.join(", ")}” was dropped, since it does not fit this table.`);
      }
    }

    const sheets = error?.code === "sheet-needed" && { sheets: error.remedies.flatMap(one => one.options.sheet ?? []) };
    const unset = Object.fromEntries(READING.map(name => [name, null]));
    this.settings.update({ ...unset, ...kept, ...sheets, ...this.#respelt() });
    this.#readWith = JSON.stringify(this.reading);
  }

  /**
   * The same request always gets the same answer, so recent ones are kept.
   * @param {Request} request
   * @param {Watcher} watcher
   */
  async answer(request, watcher) {
    const key = JSON.stringify(request);
    const answer = this.#answers.get(key)
      ?? /** @type {Answer} */ (await post("answer", this.file, request, watcher, this.attachments));
    this.#answers = new Map([...this.#answers.set(key, answer)].slice(-MOST_KEPT_ANSWERS));
    return answer;
  }

  /** A study may name a unit or a column in another case, as a command may. */
  #respelt() {
    const known = new Map([["UNIT", this.panel?.units ?? []], ["COL", [...this.columns, ...this.wideColumns]]]);
    const rows = Object.values(catalogue.commands).flatMap(command => Object.entries(command.options));
    return Object.fromEntries(rows
      .filter(([name]) => this.settings.has(name) && !READING.includes(name))
      .map(([name, { placeholder }]) =>
        [name, this.settings.all(name).map(value => matchOf(value, known.get(placeholder) ?? []) ?? value)]));
  }
}

/**
 * @param {string} name
 * @param {string[]} names
 */
function matchOf(name, names) {
  return names.includes(name) ? name : names.find(other => other.toLowerCase() === name.toLowerCase());
}

/**
 * @param {Preview} preview
 * @param {string} name
 */
function lacksOutcome({ layout, columns }, name) {
  return layout !== "units-in-rows" && matchOf(name, columns) === undefined;
}

/**
 * @param {Findings & Series} panel
 * @returns {Panel}
 */
function unpacked({ values, ...panel }) {
  const numbers = new Float32Array(bytesOf(values).buffer);
  const length = panel.periods.length;
  return { ...panel, series: panel.units.map((_, unit) => numbers.subarray(unit * length, (unit + 1) * length)) };
}
