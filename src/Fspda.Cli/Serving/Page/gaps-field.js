/** @import { Settings } from "./settings.js" */
import { field } from "./fields.js";

const MEANINGS = {
  drop: "leave out controls with gaps",
  error: "allow none",
  interpolate: "draw straight lines",
  zero: "no value means 0",
};

/**
 * What to do about gaps. It stands both where they are counted and where they are drawn.
 * @param {Settings} settings
 */
export function gapsField(settings) {
  return field(settings, "missing", { unset: "default: drop controls with gaps", meanings: MEANINGS });
}
