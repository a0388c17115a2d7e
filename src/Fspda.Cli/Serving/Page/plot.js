// Where values and periods fall in the chart of all series. This is geometry only: nothing here reaches a result.
/** @import { Panel } from "./session.js" */

/** @typedef {"values" | "log" | "own"} Scale With "own", each series spans the whole height. */
/** @typedef {{ left: number, top: number, width: number, height: number }} Area */

/** How near a line the pointer must be, in pixels. */
const REACH = 14;

/** Above the greatest value and below the least. */
const PADDING = 10;

/**
 * A series' least and greatest finite values.
 * @param {Float32Array} series
 * @returns {[number, number]}
 */
export function rangeOf(series) {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of series) {
    if (Number.isFinite(value)) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }
  return [least, greatest];
}

export class Plot {
  #panel;
  #ranges;
  #scale;
  #range;

  /**
   * @param {Panel} panel
   * @param {[number, number][]} ranges Each unit's.
   * @param {number[]} shown The units that are drawn.
   * @param {Scale} scale
   * @param {Area} area
   */
  constructor(panel, ranges, shown, scale, area) {
    this.#panel = panel;
    this.#ranges = ranges;
    this.#scale = scale;
    this.#range = rangeOf(Float32Array.from(shown.flatMap(unit => ranges[unit])));
    this.shown = shown;
    this.area = area;
  }

  /** @param {number} period */
  x(period) {
    return this.area.left + (this.area.width * period) / Math.max(1, this.#panel.periods.length - 1);
  }

  /** @param {number} x */
  periodAt(x) {
    const last = this.#panel.periods.length - 1;
    return Math.max(0, Math.min(last, Math.round(((x - this.area.left) / this.area.width) * last)));
  }

  /**
   * How a unit's values become heights.
   * @param {number} unit
   * @returns {(value: number) => number}
   */
  heights(unit) {
    const bend = this.#scale === "log" ? Math.log : Number;
    const [least, greatest] = (this.#scale === "own" ? this.#ranges[unit] : this.#range).map(bend);
    const { top, height } = this.area;

    /** @param {number} value */
    const share = value => (greatest > least ? (bend(value) - least) / (greatest - least) : 0.5);
    return value => top + height - PADDING - share(value) * (height - 2 * PADDING);
  }

  /**
   * A unit's line, broken at its gaps. Of the periods that share a pixel, only the extremes are drawn.
   * @param {number} unit
   */
  line(unit) {
    const series = this.#panel.series[unit];
    const y = this.heights(unit);
    const stride = Math.max(1, Math.floor(series.length / this.area.width));
    const path = new Path2D();
    let isBegun = false;
    for (let period = 0; period < series.length; period += stride) {
      const x = this.x(period);
      const values = stride > 1 ? rangeOf(series.subarray(period, period + stride)) : [series[period]];
      const isGap = !Number.isFinite(values[0]);
      if (!isGap) {
        // A value between two gaps still shows, as a short dash.
        if (!isBegun) {
          path.moveTo(Number.isFinite(series[period + stride]) ? x : x - 3, y(values[0]));
        }
        values.forEach(value => path.lineTo(x, y(value)));
      }
      isBegun = !isGap;
    }
    return path;
  }

  /**
   * The unit whose line passes nearest a point, if any is within reach.
   * @param {number} x
   * @param {number} y
   */
  unitAt(x, y) {
    const first = Math.max(0, this.periodAt(x - REACH / 2) - 1);
    const last = Math.min(this.#panel.periods.length - 1, this.periodAt(x + REACH / 2) + 1);
    let nearest;
    let least = REACH;
    for (const unit of this.shown) {
      const series = this.#panel.series[unit];
      const height = this.heights(unit);
      for (let period = first; period <= last; period++) {
        const next = period < last && Number.isFinite(series[period + 1]) ? period + 1 : period;
        const distance =
          toSegment(this.x(period) - x, height(series[period]) - y, this.x(next) - x, height(series[next]) - y);
        if (distance < least) {
          nearest = unit;
          least = distance;
        }
      }
    }
    return nearest;
  }

  /** Round values to mark the vertical axis with. Series on their own scales share none. */
  valueTicks() {
    const [least, greatest] = this.#range;
    if (this.#scale === "own" || !(greatest > least)) {
      return [];
    }

    if (this.#scale === "log" && greatest > 10 * least) {
      const decades = Math.log10(greatest / least);
      const powers = multiples(Math.ceil(decades / 6), Math.log10(least) - 1, Math.log10(greatest));
      return powers.flatMap(power => (decades > 3 ? [1] : [1, 2, 5]).map(digit => digit * 10 ** power))
        .filter(value => value >= least && value <= greatest);
    }

    const rough = (greatest - least) / 6;
    const power = 10 ** Math.floor(Math.log10(rough));
    return multiples(power * ([1, 2, 5].find(digit => digit * power >= rough) ?? 10), least, greatest);
  }

  /**
   * Evenly spaced periods whose labels do not touch.
   * @param {number} labelWidth
   */
  periodTicks(labelWidth) {
    const last = this.#panel.periods.length - 1;
    return multiples(Math.max(1, Math.ceil((last * (1.5 * labelWidth + 16)) / this.area.width)), 0, last);
  }
}

/**
 * @param {number} step
 * @param {number} least
 * @param {number} greatest
 */
function multiples(step, least, greatest) {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(greatest / step) - first + 1 }, (_, at) => (first + at) * step);
}

/**
 * The distance from the origin to a segment.
 * @param {number} x1
 * @param {number} y1
 * @param {number} x2
 * @param {number} y2
 */
function toSegment(x1, y1, x2, y2) {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const along = Math.max(0, Math.min(1, -(x1 * dx + y1 * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x1 + along * dx) ** 2 + (y1 + along * dy) ** 2);
}
