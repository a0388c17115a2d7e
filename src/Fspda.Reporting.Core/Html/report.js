/** @param {Element} parent */
export function addReadouts(parent) {
  [...parent.querySelectorAll("figure")].filter(figure => figure.dataset.readout).forEach(addReadout);
}

/**
 * Shows a period's values under the pointer, or by the arrow keys once the figure has the focus.
 * @param {HTMLElement} figure
 */
function addReadout(figure) {
  /** @type {{ labels: string[], places: number[], stops: string[] }} */
  const { labels, places, stops } = JSON.parse(figure.dataset.readout ?? "");
  const cursor = append(figure, "div", "", "cursor");
  const box = append(figure, "div", "", "readout");
  let current = places.length - 1;
  box.setAttribute("role", "status");
  figure.tabIndex = 0;

  // The data's area in the layout that is on show, in pixels from the figure's corner.
  function plot() {
    const [page, phone] = figure.querySelectorAll("svg");
    const svg = page.getBoundingClientRect().width > 0 ? page : phone;
    const outer = figure.getBoundingClientRect();
    const inner = svg.getBoundingClientRect();
    const scale = inner.width / svg.viewBox.baseVal.width;
    const [x, y, width, height] = (svg.dataset.plot ?? "").split(" ").map(value => Number(value) * scale);
    return { left: inner.left - outer.left + x, top: inner.top - outer.top + y, width, height };
  }

  /** @param {number} index */
  function show(index) {
    current = Math.max(0, Math.min(places.length - 1, index));
    const [heading, ...values] = stops[current].split("|");
    box.replaceChildren();
    append(box, "strong", heading);
    values.forEach((value, i) => {
      if (value) {
        append(box, "span", labels[i]);
        append(box, "b", value);
      }
    });
    figure.classList.add("reading");

    const area = plot();
    const x = area.left + places[current] * area.width;
    const beside = places[current] > 0.5 ? x - box.offsetWidth - 12 : x + 12;
    Object.assign(cursor.style, { left: `${x}px`, top: `${area.top}px`, height: `${area.height}px` });
    box.style.left = `${Math.max(0, Math.min(beside, figure.clientWidth - box.offsetWidth))}px`;
    box.style.top = `${area.top}px`;
  }

  /** @param {PointerEvent} event */
  function point(event) {
    const area = plot();
    const place = (event.clientX - figure.getBoundingClientRect().left - area.left) / area.width;
    const distance = (/** @type {number} */ index) => Math.abs(places[index] - place);
    show(places.reduce((best, _, index) => (distance(index) < distance(best) ? index : best), 0));
  }

  const hide = () => figure.classList.remove("reading");
  figure.addEventListener("pointermove", point);
  figure.addEventListener("pointerdown", point);
  figure.addEventListener("pointerleave", event => event.pointerType === "touch" || hide());
  figure.addEventListener("focus", () => show(current));
  figure.addEventListener("blur", hide);
  figure.addEventListener("keydown", event => {
    /** @type {Record<string, number>} */
    const moves = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: places.length };
    if (event.key in moves) {
      event.preventDefault();
      show(moves[event.key]);
    } else if (event.key === "Escape") {
      hide();
    }
  });
}

/**
 * @param {HTMLElement} parent
 * @param {string} tag
 * @param {string} text
 */
function append(parent, tag, text, className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}
