/** @import { Scale } from "./plot.js" */
/** @import { Panel, Session } from "./session.js" */
import { box, counted, element, fill, newId } from "./dom.js";
import { Painter } from "./painter.js";
import { Plot, rangeOf } from "./plot.js";

/** Around the data, in pixels. page.css lines the slider up with the same. */
const MARGIN = { left: 48, right: 12, top: 6, bottom: 28 };

const exact = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 7 });
const darkness = matchMedia("(prefers-color-scheme: dark)");

/** Every series in one chart, on which a click picks a treated unit or the start. */
export class Chart {
  #session;
  #settings;
  #panel;
  #ranges;
  #painter = new Painter();
  #tip = box("tip");
  #picks = switcher("A click picks", { unit: "A unit", start: "The start" });
  #scale;
  #canvas;
  #slider;

  /** @type {Plot | undefined} */
  #plot;

  /**
   * @param {Session} session
   * @param {Panel} panel
   */
  constructor(session, panel) {
    this.#session = session;
    this.#settings = session.settings;
    this.#panel = panel;
    this.#ranges = panel.series.map(rangeOf);
    const log = this.#ranges.every(([least]) => least > 0) && { log: "Log" };
    this.#scale = switcher("Scale", { values: "Shared", ...log, own: "Each its own" });

    const title = `${panel.outcome ?? "The outcome"} of all ${counted(panel.units.length)} units`;
    const { lower, upper } = this.#painter;
    this.#canvas = element("div", { class: "canvas", role: "img", "aria-label": title }, lower, upper, this.#tip);
    const last = panel.periods.length - 1;
    this.#slider = element("input", { type: "range", max: last, "aria-label": "First treated period" });
    this.element = box("chart", box("tools", this.#picks.element, this.#scale.element), this.#canvas, this.#slider);
    this.#listen();
  }

  /** Whether the question has one start and names its units, so that a click can give them. */
  get #takesClicks() {
    return !["rollout", "plan"].includes(this.#session.question) && !this.#session.treatmentColumn;
  }

  /** Draws the treated units and periods, once their places are known. */
  showMarks() {
    this.#paintMarks();
  }

  #listen() {
    const settings = this.#settings;
    new ResizeObserver(() => this.#paintAll()).observe(this.#canvas);
    darkness.onchange = () => this.#paintAll();
    this.#scale.element.addEventListener("change", () => this.#paintAll());
    this.#canvas.addEventListener("pointermove", event => this.#point(event));
    this.#canvas.addEventListener("pointerleave", () => this.#paintMarks());
    this.#canvas.addEventListener("click", event => this.#pick(event));
    this.#slider.addEventListener("input", () => this.#startAt(this.#slider.valueAsNumber));

    settings.follow(this.element, ["treatment"], () => this.element.classList.toggle("still", !this.#takesClicks));
    settings.watch(this.element, ["exclude", "controls"], () => this.#paintAll());
    settings.watch(this.element, ["treated", "checked", "start"], changed => {
      // Once there is a unit, the start is what is wanted next.
      if (changed.includes("treated") && (!settings.has("treated") || !settings.has("start"))) {
        this.#picks.choose(settings.has("treated") ? "start" : "unit");
      }
      this.#paintMarks();
    });
  }

  #paintAll() {
    const { clientWidth, clientHeight } = this.#canvas;
    if (clientWidth === 0) {
      return;
    }

    const out = new Set(this.#session.unticked());
    const shown = this.#panel.units.flatMap((unit, at) => (out.has(unit) ? [] : [at]));
    const width = clientWidth - MARGIN.left - MARGIN.right;
    const area = { ...MARGIN, width, height: clientHeight - MARGIN.top - MARGIN.bottom };
    this.#plot = new Plot(this.#panel, this.#ranges, shown, /** @type {Scale} */ (this.#scale.chosen()), area);
    this.#painter.paintAll(this.#plot, this.#panel.periods);
    this.#paintMarks();
  }

  /** @param {{ unit?: number, period?: number }} pointed */
  #paintMarks(pointed = {}) {
    const { units, periods } = this.#panel;
    const { timeline, question } = this.#session;
    const start = Number.isFinite(timeline.firstTreated) ? timeline.firstTreated : -1;
    const end = question === "plan" ? -1 : timeline.place("ends", this.#settings.one("end"));
    const treated = this.#session.treated.map(unit => units.indexOf(unit)).filter(unit => unit >= 0);
    if (this.#plot) {
      this.#painter.paintMarks(this.#plot, { treated, start, end, ...pointed });
    }
    this.#tip.hidden = true;
    this.#slider.valueAsNumber = start >= 0 ? start : periods.length - 1;
    this.#slider.ariaValueText = periods[start] ?? "not set";
    this.#slider.classList.toggle("unset", start < 0);
  }

  /** @param {MouseEvent} event */
  #under(event) {
    const { left, top } = this.#canvas.getBoundingClientRect();
    const [x, y] = [event.clientX - left, event.clientY - top];
    const isOnAxis = y > this.#canvas.clientHeight - MARGIN.bottom;
    const picksStart = this.#takesClicks && (this.#picks.chosen() === "start" || isOnAxis);
    return { x, y, picksStart, unit: this.#plot?.unitAt(x, y), period: this.#plot?.periodAt(x) ?? 0 };
  }

  /** @param {MouseEvent} event */
  #point(event) {
    const { x, y, picksStart, unit, period } = this.#under(event);
    const { units, periods, series } = this.#panel;
    this.#paintMarks(picksStart ? { period } : { unit });
    const value = unit === undefined ? NaN : series[unit][period];
    const amount = Number.isNaN(value) ? "no value" : exact.format(value);
    if (picksStart) {
      this.#showTip(x, y, periods[period], unit !== undefined && `${units[unit]}: ${amount}`, "Click to start here");
    } else if (unit !== undefined) {
      const hint = this.#settings.all("treated").includes(units[unit]) ? "Click to unpick" : "Click to pick";
      this.#showTip(x, y, units[unit], `${periods[period]}: ${amount}`, this.#takesClicks ? hint : "");
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {string} heading
   * @param {string | false} detail
   * @param {string} hint
   */
  #showTip(x, y, heading, detail, hint) {
    const tip = fill(this.#tip, element("strong", {}, heading), detail && box("", detail), element("small", {}, hint));
    tip.hidden = false;
    tip.style.left = `${Math.max(0, x > this.#canvas.clientWidth / 2 ? x - tip.offsetWidth - 14 : x + 14)}px`;
    tip.style.top = `${Math.max(0, y - tip.offsetHeight - 10)}px`;
  }

  /** @param {MouseEvent} event */
  #pick(event) {
    const { picksStart, unit, period } = this.#under(event);
    if (picksStart) {
      this.#startAt(period);
    } else if (unit !== undefined && this.#takesClicks) {
      const name = this.#panel.units[unit];
      const treated = this.#settings.all("treated");
      this.#settings.set("treated", treated.includes(name) ? treated.filter(one => one !== name) : [...treated, name]);
    }
  }

  /** @param {number} period */
  #startAt(period) {
    this.#settings.set("start", [this.#panel.periods[period]]);
    if (!this.#settings.has("treated")) {
      this.#picks.choose("unit");
    }
  }
}

/**
 * Radio buttons side by side, with the first one chosen.
 * @param {string} title
 * @param {Record<string, string>} labels By value.
 */
function switcher(title, labels) {
  const name = newId();
  const radios = Object.keys(labels).map((value, at) => element("input", { type: "radio", name, value, checked: !at }));
  const choices = radios.map(radio => element("label", {}, radio, labels[radio.value]));
  return {
    element: element(
      "div",
      { class: "switcher", role: "radiogroup", "aria-label": title },
      element("span", {}, title),
      box("", ...choices)),
    chosen: () => radios.find(radio => radio.checked)?.value,

    /** @param {string} value */
    choose(value) {
      for (const radio of radios) {
        radio.checked = radio.value === value;
      }
    },
  };
}
