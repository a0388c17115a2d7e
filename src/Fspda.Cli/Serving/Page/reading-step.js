// Step 2: how the file was read, and the fields that change it. Every change reads it again.
/** @import { Notice, Options, Preview } from "./server.js" */
/** @import { Session } from "./session.js" */
/** @import { Settings } from "./settings.js" */
import { box, button, element, fill, fold } from "./dom.js";
import { field, joinedField } from "./fields.js";
import { findingsOf } from "./findings.js";
import { gapsField } from "./gaps-field.js";
import { clearErrors, errorBox, fieldFor, markField, noticeOf } from "./notices.js";
import { pairsField } from "./pairs-field.js";
import { previewTable } from "./preview-table.js";
import { applyRemedy } from "./remedies.js";
import { optionOf } from "./server.js";
import { READING, ROLES } from "./session.js";
import { Work } from "./work.js";

/** Changing one of these gives another table, so the columns that were chosen for the last one are dropped. */
const RESHAPING = ["layout", "sheet", "separator", "encoding"];
const OF_ROWS = ["where", "aggregate", "per"];
const OF_COLUMNS = [...ROLES, ...OF_ROWS];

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
    const unset = "as detected";
    const sheets = session.error?.remedies.flatMap(remedy => remedy.options.sheet ?? []);
    this.#form = box(
      "fields side",
      this.#columns,
      field(settings, "layout", { unset, meanings: LAYOUTS }),
      fold("Sheet, separator, dates and encoding", box(
        "fields",
        field(settings, "sheet", { unset, suggestions: sheets }),
        ...["separator", "decimal", "date-format", "encoding"].map(name => field(settings, name, { unset })))));
    this.element = box(
      "",
      element("h1", { tabindex: -1 }, `How ${session.file.name} was read`),
      element("p", { class: "design" }, "Check that this is what you meant, and change whatever is not."),
      box("reading-grid", box("overview", this.#summary, this.#gaps), this.#form, this.#details),
      box("actions", this.#work.element, button("Next: pick the treated unit", next, { class: "primary" })));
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
    const { preview, panel, error, settings } = this.#session;
    clearErrors(this.element);
    this.#showColumns(preview);

    const findings = panel && findingsOf(panel, this.#apply);
    const [design, gaps, warnings] = [".design", ".answer", ".warnings"].map(part => findings?.querySelector(part));
    const unread = element("p", { class: "design" }, "One thing must be settled before it can be read.");
    fill(this.#summary, design ?? unread, panel && shapingOf(settings), gaps, warnings);
    fill(this.#details, preview && previewTable(preview, settings), ...findings?.querySelectorAll("section") ?? []);
    fill(this.#gaps, panel?.gaps.some(Boolean) && gapsField(settings));
    if (error) {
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
    if (changed.some(name => RESHAPING.includes(name)) || (!this.#session.preview && !this.#proposes)) {
      this.#proposes = true;
      const stale = OF_COLUMNS.filter(name => !changed.includes(name));
      this.#session.settings.update(Object.fromEntries(stale.map(name => [name, null])));
    }
    this.#reading = this.#read();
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
 * A proposed filter or sum changes what the numbers mean, so it is repeated where nobody can miss it.
 * @param {Settings} settings
 */
function shapingOf(settings) {
  const items = Object.entries(settings.pick(OF_ROWS))
    .map(([name, values]) => element("li", {}, `${optionOf(name).label}: ${values.join(", ")}`));
  return items.length > 0 && element("ul", { class: "chips shaping" }, ...items);
}

/**
 * @param {Session} session
 * @param {Preview} preview
 */
function columnFields({ settings }, { layout, columns, contents, rows }) {
  const look = { choices: columns, unset: layout === "long" ? "choose a column" : "as detected" };
  const cellsOf = (/** @type {number} */ at) => rows.map(row => row[at]).filter(Boolean);
  const labels = contents.flatMap((content, at) => (content === "text" ? cellsOf(at) : []));
  const outcome = layout === "units-in-rows"
    ? { suggestions: labels, help: "If the rows hold several series, the one to keep." }
    : { ...look, help: "The column with what is measured, such as sales." };
  const periodsHelp = layout === "wide"
    ? "The column with the dates. Every other column of numbers is a unit."
    : "The column with the dates, or the year.";
  return [
    layout !== "wide"
      && field(settings, "unit", { ...look, help: "The column that names the stores, regions or products." }),
    layout !== "units-in-rows" && joinedField(settings, "time", { ...look, help: periodsHelp }),
    layout !== "wide" && field(settings, "outcome", outcome),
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
