/** @import { Watcher } from "./server.js" */
/** @import { Session } from "./session.js" */
import { post } from "./server.js";

/** @typedef {{ unit: string, start: number }} Mark */
/** @typedef {"starts" | "ends" | "columns"} Kind */

/** The options whose values have a place among the periods. */
export const PLACED = ["start", "starts", "end", "to", "treatment"];

/** @param {string} pair UNIT=PERIOD. A unit's name may hold an equals sign, but no period does. */
export function pairOf(pair) {
  const sign = pair.lastIndexOf("=");
  return { unit: pair.slice(0, sign), start: pair.slice(sign + 1) };
}

/**
 * Where the choices fall among one panel's periods. fspda is asked about a column, and about a period that is not spelt
 * as the panel spells it; about each only once. A place that is not known is -1.
 */
export class Timeline {
  #session;

  /** @type {Record<Kind, Map<string, unknown>>} */
  #found = { starts: new Map(), ends: new Map(), columns: new Map() };

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  /** The units that the treatment column marks. */
  get marks() {
    return /** @type {Mark[] | undefined} */ (this.#found.columns.get(this.#session.treatmentColumn ?? "")) ?? [];
  }

  /** The first period of any treatment that was given; Infinity if none was. */
  get firstTreated() {
    const { settings, treatmentColumn, question } = this.#session;
    if (treatmentColumn) {
      const starts = this.marks.filter(mark => !settings.all("exclude").includes(mark.unit)).map(mark => mark.start);
      return this.marks.length === 0 ? -1 : starts.reduce((least, start) => Math.min(least, start), Infinity);
    }

    const pairs = question === "rollout" || question === "plan" ? this.#session.starts : [];
    const starts = [...question === "rollout" ? [] : settings.all("start"), ...pairs.map(pair => pairOf(pair).start)];
    return Math.min(...starts.map(start => this.place("starts", start)));
  }

  /** A test is planned on history in which nothing happened. This is its last period, if a treatment cuts it short. */
  get historyEnd() {
    const { settings, panel } = this.#session;
    const last = this.firstTreated - 1;
    return settings.has("to") && this.place("ends", settings.one("to")) <= last ? undefined : panel?.periods[last];
  }

  /**
   * @param {"starts" | "ends"} kind
   * @param {string} text
   */
  place(kind, text) {
    return Number(this.#found[kind].get(text) ?? this.#session.panel?.periods.indexOf(text) ?? -1);
  }

  /** @param {Watcher} watcher */
  async locate(watcher) {
    const { settings, panel, file, reading, starts, treatmentColumn } = this.#session;

    /** @type {(kind: Kind, texts: string[]) => string[]} */
    const unknown = (kind, texts) => [...new Set(texts)]
      .filter(text => !this.#found[kind].has(text) && (kind === "columns" || !panel?.periods.includes(text)));
    const sought = {
      starts: unknown("starts", [...settings.all("start"), ...starts.map(pair => pairOf(pair).start)]),
      ends: unknown("ends", [...settings.all("end"), ...settings.all("to")]),
      columns: unknown("columns", treatmentColumn ? [treatmentColumn] : []),
    };
    if (Object.values(sought).flat().length > 0) {
      const request = { command: "inspect", options: reading, sought };
      const found = /** @type {Record<Kind, unknown[]>} */ (await post("locate", file, request, watcher));
      for (const kind of /** @type {Kind[]} */ (Object.keys(sought))) {
        sought[kind].forEach((text, at) => this.#found[kind].set(text, found[kind][at]));
      }
    }
  }
}
