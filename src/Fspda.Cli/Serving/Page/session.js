/** @import { Answer, Findings, Notice, Preview, Question, Reading, Series, Watcher } from "./server.js" */
import { bytesOf, catalogue, post } from "./server.js";
import { Settings } from "./settings.js";

/** @typedef {Findings & Omit<Series, "values"> & { series: Float32Array[] }} Panel */

/** The options that say how a file is read. */
export const READING = Object.keys(catalogue.commands.inspect.options);

/** Those of them that give a column its part. */
export const ROLES = ["unit", "time", "outcome"];

const MOST_KEPT_ANSWERS = 12;

/** One file, what has been chosen for it, and what fspda has said of it. It lives in this tab only. */
export class Session {
  settings = new Settings();

  /** @type {Preview | undefined} */
  preview;

  /** @type {Panel | undefined} Absent while the file does not read as a panel. */
  panel;

  /** @type {Notice | undefined} Why it does not. */
  error;

  /** Whether the file is the made-up one. */
  isExample = false;

  #readWith = "";

  /** @type {Map<string, Answer>} */
  #answers = new Map();

  /** @param {File} file */
  constructor(file) {
    this.file = file;
    this.settings.set("method", ["auto"]);
  }

  /** Whether the panel, or the error, is that of the options as they now stand. */
  get isRead() {
    return this.#readWith === JSON.stringify(this.settings.pick(READING));
  }

  /** The columns of a long file that have no part yet. */
  get spareColumns() {
    const used = ROLES.flatMap(role => this.settings.all(role));
    const columns = this.preview?.layout === "long" ? this.preview.columns : [];
    return columns.filter(column => column && !used.includes(column));
  }

  /**
   * @param {boolean} proposes Whether fspda should fill in the columns that are not chosen.
   * @param {Watcher} watcher
   */
  async read(proposes, watcher) {
    const question = { command: "inspect", options: this.settings.pick(READING), proposes };
    const reading = /** @type {Reading} */ (await post("read", this.file, question, watcher));

    // A column that was wrongly chosen can spoil the preview, but the table is still the same.
    return proposes ? reading : { preview: this.preview, ...reading };
  }

  /** @param {Reading} reading One that was made with the options as they now stand. */
  adopt({ preview, proposed = {}, panel, error }) {
    this.preview = preview;
    this.panel = panel && unpacked(panel);
    this.error = error;
    this.settings.update(proposed);
    this.#readWith = JSON.stringify(this.settings.pick(READING));
    this.#forgetAbsentUnits();
  }

  /**
   * The same question always gets the same answer, so recent ones are kept.
   * @param {Question} question
   * @param {Watcher} watcher
   */
  async answer(question, watcher) {
    const key = JSON.stringify(question);
    const answer = this.#answers.get(key) ?? /** @type {Answer} */ (await post("answer", this.file, question, watcher));
    this.#answers = new Map([...this.#answers.set(key, answer)].slice(-MOST_KEPT_ANSWERS));
    return answer;
  }

  #forgetAbsentUnits() {
    const units = new Set(this.panel?.units);
    for (const name of this.panel ? ["treated", "exclude"] : []) {
      this.settings.set(name, this.settings.all(name).filter(unit => units.has(unit)));
    }
  }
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
