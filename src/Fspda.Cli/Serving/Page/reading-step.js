// Step 2: how the file was read, and the fields that change it. Every change reads it again.
/** @import { Notice, Options, Preview } from "./server.js" */
/** @import { Session } from "./session.js" */
import { box, button, element, fill, fold } from "./dom.js";
import { field, joinedField } from "./fields.js";
import { findingsOf } from "./findings.js";
import { kindsForm } from "./kinds-form.js";
import { namesField } from "./names-field.js";
import { clearErrors, errorBox, fieldFor, markField, noticeOf } from "./notices.js";
import { optionField } from "./option-field.js";
import { pairsField } from "./pairs-field.js";
import { previewTable } from "./preview-table.js";
import { READING, ROLES } from "./questions.js";
import { applyRemedy } from "./remedies.js";
import { Work } from "./work.js";

/** Changing one of these may give another table, whose columns are then proposed where the chosen ones are gone. */
const RESHAPING = ["layout", "sheet", "separator", "encoding"];

/** The options that are not folded away. */
const IN_VIEW = [...ROLES, "where", "aggregate", "per", "layout"];

const MOST_OUTCOMES = 12;

const LAYOUTS = {
  long: "a row per unit and period",
  wide: "a column per unit",
  "units-in-rows": "a column per period",
};

export class ReadingStep {
  #session;
  #onRead;
  #work = new Work();
  #columns = box("fields");
  #gaps = box("");
  #summary = box("summary");
  #details = box("details");
  #form;
  #shownColumns = "";
  #proposes = false;

  /** The options that a reading proposes come with their panel, and need no second reading. */
  #isAdopting = false;

  /** @type {Promise<unknown>} */
  #reading = Promise.resolve();

  /**
   * @param {Session} session
   * @param {{ onRead: () => void, next: () => void }} flow
   */
  constructor(session, { onRead, next }) {
    this.#session = session;
    this.#onRead = onRead;
    const { settings } = session;
    const hasSheets = settings.has("sheets");
    const folded = READING.filter(name => !IN_VIEW.includes(name) && !(hasSheets && name === "sheet"));
    this.#form = box(
      "fields side",
      hasSheets && field(settings, "sheet", { unset: "choose a sheet", choices: settings.all("sheets") }),
      this.#columns,
      field(settings, "layout", { unset: "as detected", meanings: LAYOUTS }),
      fold("More about the file", box("fields", ...folded.map(name => optionField(session, name)))));
    this.element = box(
      "",
      element("h1", { tabindex: -1 }, `How ${session.file.name} was read`),
      element("p", { class: "design" }, "Check that this is what you meant, and change whatever is not."),
      box("reading-grid", box("overview", this.#summary, this.#gaps), this.#form, this.#details),
      box("actions", this.#work.element, button("Next: your question", next, { class: "primary" })));
    settings.watch(this.element, READING, changed => this.#isAdopting || this.#changed(changed));
  }

  /** Waits for any reading in hand, and gives the panel if there is one. */
  async settled() {
    for (let awaited; awaited !== this.#reading;) {
      awaited = this.#reading;
      await awaited;
    }
    if (!this.#session.isRead) {
      await this.#read();
    }
    return this.#session.isRead ? this.#session.panel : undefined;
  }

  stop() {
    this.#work.stop();
  }

  show() {
    const { preview, panel, error, kinds, settings } = this.#session;
    clearErrors(this.element);
    this.#showColumns(preview);

    const findings = panel && findingsOf(panel, this.#apply);
    const parts = [".design", ".rows", ".answer", ".warnings"].map(part => findings?.querySelector(part));
    const unread = element("p", { class: "design" }, "One thing must be settled before it can be read.");
    fill(this.#summary, ...panel ? parts : [kinds ? kindsForm(kinds, this.#apply) : unread]);
    fill(this.#details, preview && previewTable(preview, settings), ...findings?.querySelectorAll("section") ?? []);
    fill(this.#gaps, panel?.gaps.some(Boolean) && optionField(this.#session, "missing"));
    if (error && !kinds) {
      this.#showError(error);
    }
  }

  /** @param {Options} options */
  #apply = options => {
    this.element.querySelector("h1")?.focus({ preventScroll: true });
    applyRemedy(options, this.#session);
  };

  /** @param {string[]} changed */
  #changed(changed) {
    // With no table before, no column could be chosen.
    this.#proposes ||= changed.some(name => RESHAPING.includes(name)) || !this.#session.preview;
    if (this.#session.isRead) {
      // A further outcome changes nothing that is drawn, and neither does a change that was taken back.
      this.#work.stop();
      this.#proposes = false;
      this.show();
      this.#onRead();
    } else {
      this.#reading = this.#read();
    }
  }

  async #read() {
    const session = this.#session;
    try {
      const reading = await this.#work.run(
        "Reading", watcher => session.read(this.#proposes, watcher), () => this.#read());
      if (reading) {
        this.#proposes = false;
        this.#isAdopting = true;
        session.adopt(reading);
        this.#isAdopting = false;
        this.show();
        this.#onRead();
      }
    } catch (failure) {
      clearErrors(this.element);
      this.#showError(noticeOf(failure));
    }
  }

  /** @param {Notice} notice */
  #showError(notice) {
    const { settings } = this.#session;
    const role = ROLES.find(name => settings.all(name).some(column => column === notice.column));
    const at = fieldFor(notice, [this.#form]) ?? fieldFor({ ...notice, option: role }, [this.#form]);
    markField(at ?? this.#summary, errorBox(notice, this.#apply));
  }

  /**
   * Makes the fields anew only for another table, so that the one in use keeps the focus.
   * @param {Preview | undefined} preview
   */
  #showColumns(preview) {
    const shown = JSON.stringify([preview?.layout, preview?.columns]);
    if (shown !== this.#shownColumns) {
      this.#shownColumns = shown;
      fill(this.#columns, ...preview ? columnFields(this.#session, preview) : []);
    }
  }
}

/**
 * @param {Session} session
 * @param {Preview} preview
 */
function columnFields({ settings }, { layout, columns, contents, rows }) {
  const look = { choices: columns, unset: layout === "long" ? "choose a column" : "as detected" };
  const cellsOf = (/** @type {number} */ at) => rows.map(row => row[at]).filter(Boolean);
  const labels = contents.flatMap((content, at) => (content === "text" ? cellsOf(at) : []));
  const joined = { ...look, add: "Join another column", most: 3 };
  const outcome = layout === "units-in-rows"
    ? namesField(settings, "outcome", {
      choices: [...new Set(labels)], isOpen: true, help: "If the rows hold several series, those to keep.",
    })
    : joinedField(settings, "outcome", {
      ...look,
      add: "Add another outcome",
      most: Math.min(MOST_OUTCOMES, columns.length),
      help: "The column with what is measured, such as sales.",
    });
  const periodsHelp = layout === "wide"
    ? "The column with the dates. Every other column of numbers is a unit."
    : "The column with the dates, or the year.";
  return [
    layout !== "wide"
      && joinedField(settings, "unit", { ...joined, help: "The column that names the stores, regions or products." }),
    layout !== "units-in-rows" && joinedField(settings, "time", { ...joined, help: periodsHelp }),
    layout !== "wide" && outcome,
    box(
      "two",
      field(settings, "aggregate", { unset: "no" }),
      field(settings, "per", { unset: "period in the file" })),
    pairsField(settings, "where", {
      keys: columns,
      key: "Column",
      value: "Value",
      add: "Add a filter",
      suggestionsFor: column => cellsOf(columns.indexOf(column)),
      sign: pair => pair.indexOf("="),
    }),
  ];
}
