/** @import { Panel, Session } from "./session.js" */
import { box, button, counted, element, fill, newId } from "./dom.js";
import { searcher } from "./search.js";

/** Rows are made as they are scrolled to, this many at a time. */
const BATCH = 120;

const FOR_EFFECTS = "Untick any that the event also touched, or that had an event of their own.";
const FOR_PLANS = "Untick any that can be neither treated nor compared with.";

/**
 * A tick box for each unit, which is on while the unit may be a control. Tab passes the list in one step, and the arrow
 * keys move within it.
 * @param {Session} session
 * @param {Panel} panel
 */
export function controlList(session, { units, gaps }) {
  const { settings } = session;
  const search = searcher(units);
  const gapsOf = new Map(units.map((unit, at) => [unit, gaps[at]]));
  const caption = element("span", { id: newId(), class: "label" }, "Controls");
  const tally = element("span", { class: "help", role: "status" });
  const filter = element("input", { type: "search", placeholder: "Filter by name", "aria-label": "Filter controls" });
  const list = box("ticks");
  const tickAll = button("", () => tick(matches, true), { class: "link" });
  const untickAll = button("", () => tick(matches, false), { class: "link" });
  let matches = units;

  const ticks = () => [...list.querySelectorAll("input")];

  /**
   * @param {string[]} some
   * @param {boolean} isOn
   */
  function tick(some, isOn) {
    const [changed, treated, known] = [some, session.treated, units].map(all => new Set(all));
    const before = [...settings.all("exclude").filter(unit => !known.has(unit)), ...session.unticked()];
    const exclude = isOn
      ? before.filter(unit => !changed.has(unit))
      : [...new Set([...before, ...some.filter(unit => !treated.has(unit))])];
    settings.update({ controls: null, exclude: exclude.length > 0 ? exclude : null });
  }

  function showTicks() {
    const unticked = new Set(session.unticked());

    // A marked unit that was left out can be ticked again, and is then treated.
    const treated = new Set(session.treated.filter(unit => gapsOf.has(unit) && !unticked.has(unit)));
    const taken = new Set([...treated, ...session.covariateUnits]);
    const out = new Set([...unticked, ...taken]);
    const inputs = ticks();
    for (const input of inputs) {
      input.checked = !out.has(input.value);
      input.disabled = taken.has(input.value);
      const part = treated.has(input.value) ? (session.question === "plan" ? "to check" : "treated") : "covariate";
      input.nextElementSibling?.setAttribute("data-part", input.disabled ? part : "");
    }
    if (!inputs.some(input => input.tabIndex === 0 && !input.disabled)) {
      makeTabStop(inputs.find(input => !input.disabled));
    }
    tally.textContent = `${counted(units.length - out.size)} of ${counted(units.length - taken.size)} ticked`;
  }

  /** @param {EventTarget | null | undefined} stop */
  function makeTabStop(stop) {
    ticks().forEach(input => input.setAttribute("tabindex", input === stop ? "0" : "-1"));
  }

  function showMore() {
    const shown = list.children.length;
    list.append(...matches.slice(shown, shown + BATCH).map(unit => {
      const count = gapsOf.get(unit) ?? 0;
      return element(
        "label",
        {},
        element("input", { type: "checkbox", value: unit, tabindex: -1 }),
        element("span", {}, unit),
        count > 0 && element("small", {}, `${counted(count)} ${count === 1 ? "gap" : "gaps"}`));
    }));
    showTicks();
  }

  function showMatches() {
    matches = search(filter.value);
    const which = filter.value.trim() ? `these ${counted(matches.length)}` : "all";
    tickAll.textContent = `Tick ${which}`;
    untickAll.textContent = `Untick ${which}`;
    fill(list);
    showMore();
  }

  filter.addEventListener("input", showMatches);
  filter.addEventListener("keydown", event => event.key === "Enter" && event.preventDefault());
  list.addEventListener("focusin", event => makeTabStop(event.target));
  list.addEventListener("change", event => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    tick([input.value], input.checked);
  });
  list.addEventListener("scroll", () => {
    if (list.scrollTop + 2 * list.clientHeight > list.scrollHeight && list.children.length < matches.length) {
      showMore();
    }
  });
  list.addEventListener("keydown", event => {
    const inputs = ticks().filter(input => !input.disabled);
    const at = inputs.findIndex(input => input === event.target);
    const next = { ArrowDown: at + 1, ArrowRight: at + 1, ArrowUp: at - 1, ArrowLeft: at - 1, Home: 0 }[event.key];
    if (next !== undefined) {
      event.preventDefault();
      inputs[next]?.focus();
    }
  });

  showMatches();
  settings.watch(list, ["exclude", "controls", "treated", "checked", "own-covariates"], showTicks);
  const made = element(
    "div",
    { class: "field controls", "data-option": "controls exclude", role: "group", "aria-labelledby": caption.id },
    box("heading", caption, tally),
    element("p", { class: "help" }, session.question === "plan" ? FOR_PLANS : FOR_EFFECTS),
    box("tools", filter, tickAll, untickAll),
    list);
  return { element: made, showTicks };
}
