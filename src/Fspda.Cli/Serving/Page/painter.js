// Paints the chart of all series on two canvases. The lower holds every line and seldom changes; the upper holds what
// follows the pointer and the choices, so a thousand lines need not be drawn again for those.
/** @import { Plot } from "./plot.js" */
import { element } from "./dom.js";

/** The longest that drawing may keep the page from answering, in milliseconds. */
const SLICE = 8;
const FONT = '12px -apple-system, "Segoe UI", Helvetica, Arial, sans-serif';

const brief = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 4 });

export class Painter {
  lower = element("canvas");
  upper = element("canvas");
  #frame = 0;

  /**
   * The axes at once, and the lines over as many frames as they need.
   * @param {Plot} plot
   * @param {string[]} periods
   */
  paintAll(plot, periods) {
    cancelAnimationFrame(this.#frame);
    const pen = cleared(this.lower);
    paintAxes(pen, plot, periods, this.lower.clientWidth);

    // Many lines are drawn fainter, so that their density shows.
    const count = plot.shown.length;
    Object.assign(pen, { strokeStyle: ink("muted"), lineWidth: count > 30 ? 0.8 : 1.2 });
    pen.globalAlpha = Math.max(0.2, Math.min(0.7, 2.2 / Math.sqrt(count)));
    let next = 0;
    const paintSome = () => {
      for (const end = performance.now() + SLICE; next < count && performance.now() < end; next++) {
        pen.stroke(plot.line(plot.shown[next]));
      }
      this.#frame = next < count ? requestAnimationFrame(paintSome) : 0;
    };
    paintSome();
  }

  /**
   * @param {Plot} plot
   * @param {{ treated: number[], start: number, end: number, unit?: number, period?: number }} marks The treated units
   *   and periods, which are -1 if unknown; and the unit or period that the pointer is on.
   */
  paintMarks(plot, { treated, start, end, unit, period }) {
    const pen = cleared(this.upper);
    const { left, top, width, height } = plot.area;
    if (start >= 0) {
      Object.assign(pen, { fillStyle: ink("blue"), globalAlpha: 0.1 });
      pen.fillRect(plot.x(start), top, (end >= start ? plot.x(end) : left + width) - plot.x(start), height);
      pen.globalAlpha = 1;
      pen.fillRect(plot.x(start) - 1, top, 2, height);
    }
    if (period !== undefined) {
      pen.fillStyle = ink("text");
      pen.fillRect(plot.x(period) - 0.5, top, 1, height);
    }

    /** @type {(line: number, colour: string) => void} */
    const pickOut = (line, colour) => {
      const path = plot.line(line);
      Object.assign(pen, { strokeStyle: ink("paper"), lineWidth: 4.5 }).stroke(path);
      Object.assign(pen, { strokeStyle: ink(colour), lineWidth: 2.2 }).stroke(path);
    };
    treated.forEach(line => pickOut(line, "orange"));
    if (unit !== undefined) {
      pickOut(unit, treated.includes(unit) ? "orange" : "blue");
    }
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Plot} plot
 * @param {string[]} periods
 * @param {number} room The canvas's width.
 */
function paintAxes(pen, plot, periods, room) {
  const { left, top, width, height } = plot.area;
  Object.assign(pen, { font: FONT, textBaseline: "middle", textAlign: "right" });
  for (const value of plot.valueTicks()) {
    const y = Math.round(plot.heights(0)(value));
    Object.assign(pen, { fillStyle: ink("grid") }).fillRect(left, y, width, 1);
    Object.assign(pen, { fillStyle: ink("muted") }).fillText(brief.format(value + 0), left - 6, y, left - 6);
  }

  Object.assign(pen, { fillStyle: ink("muted"), textAlign: "center" }).fillRect(left, top + height, width, 1);
  const labelWidth = pen.measureText(periods[periods.length - 1]).width;
  for (const period of plot.periodTicks(labelWidth)) {
    const x = plot.x(period);
    pen.fillRect(Math.round(x), top + height, 1, 5);
    pen.fillText(periods[period], Math.max(labelWidth / 2, Math.min(room - labelWidth / 2, x)), top + height + 16);
  }
}

/**
 * Empties a canvas, and matches it to its size on the screen.
 * @param {HTMLCanvasElement} canvas
 */
function cleared(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(devicePixelRatio, devicePixelRatio);
  return Object.assign(pen, { lineJoin: "round", lineCap: "round" });
}

/** @param {string} name One of the report's colours. */
function ink(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}
