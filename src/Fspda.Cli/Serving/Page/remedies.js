/** @import { Options } from "./server.js" */
/** @import { Session } from "./session.js" */

/**
 * Sets the options of a remedy. Most replace what was there, but units left out and filters add to it.
 * @param {Options} options
 * @param {Session} session
 */
export function applyRemedy({ controls, exclude, where, ...changes }, { settings, panel }) {
  const units = panel?.units ?? [];
  if (controls) {
    const kept = new Set([...controls, ...settings.all("treated")]);
    changes.exclude = units.filter(unit => !kept.has(unit));
  }
  if (exclude) {
    const out = new Set([...settings.all("exclude"), ...exclude]);
    changes.exclude = units.filter(unit => out.has(unit));
  }
  if (where) {
    const columnOf = (/** @type {string} */ filter) => filter.split("=")[0];
    const others = settings.all("where").filter(filter => !where.map(columnOf).includes(columnOf(filter)));
    changes.where = [...others, ...where];
  }
  settings.update({ ...changes, ...changes.exclude?.length === 0 && { exclude: null } });
}
