/** @import { Options } from "./server.js" */
/** @import { Session } from "./session.js" */
import { pairOf } from "./timeline.js";

/**
 * Sets the options of a remedy. Most replace what was there, but units left out, gaps and filters add to it.
 * @param {Options} options
 * @param {Session} session
 */
export function applyRemedy({ exclude, na, where, ...others }, session) {
  const { settings } = session;

  /** @type {Record<string, string[] | null>} */
  const changes = { ...others };
  if (exclude) {
    changes.exclude = [...new Set([...settings.all("exclude"), ...exclude])];
    if (session.named.some(unit => exclude.includes(unit))) {
      const treated = session.named.filter(unit => !exclude.includes(unit));
      const starts = session.starts.filter(pair => treated.includes(pairOf(pair).unit));
      Object.assign(changes, session.question === "rollout" ? { starts } : { treated });
    }
  }
  if (changes.treated && session.question === "plan") {
    changes.checked = changes.treated;
    delete changes.treated;
  }
  if (na) {
    changes.na = [...new Set([...settings.all("na"), ...na])];
  }
  if (where) {
    const columnOf = (/** @type {string} */ filter) => filter.split("=")[0];
    const kept = settings.all("where").filter(filter => !where.map(columnOf).includes(columnOf(filter)));
    changes.where = [...kept, ...where];
  }
  if (others["planned-end"]) {
    changes.question = ["running"];
  }
  settings.update(changes);
}
