// Step 3: who was treated and when, which units may be controls, and the options that few people need.
/** @import { Panel, Session } from "./session.js" */
import { Chart } from "./chart.js";
import { controlList } from "./control-list.js";
import { box, button, element, fold } from "./dom.js";
import { field } from "./fields.js";
import { gapsField } from "./gaps-field.js";
import { namesField } from "./names-field.js";
import { clearErrors } from "./notices.js";
import { catalogue } from "./server.js";
import { TUNING } from "./studies.js";

const INSTRUCTION = "Search for the unit that it happened to, or click its line. Then type the start, or click it.";

/**
 * @param {Session} session
 * @param {Panel} panel
 * @param {(command: string) => void} ask Goes on to the answer of a command.
 */
export function treatmentStep(session, panel, ask) {
  const { settings } = session;
  const columns = session.spareColumns;
  const gaps = gapsField(settings);
  const hasGaps = panel.gaps.some(Boolean);
  const choices = box(
    "fields side",
    namesField(settings, "treated", { choices: panel.units }),
    field(settings, "start", { suggestions: panel.periods, unset: `Such as ${panel.periods.at(-1)}` }),
    columns.length > 0 && field(settings, "treatment", { choices: columns, unset: "none: use the fields above" }),
    hasGaps && gaps,
    box(
      "stack elsewhere",
      button("Units started at different times", () => ask("staggered"), { class: "link" }),
      button("Nothing has happened yet: plan it", () => ask("plan"), { class: "link" })));
  const form = element(
    "form",
    {},
    element("h1", { tabindex: -1 }, "Who was treated, and from when?"),
    element("p", { class: "design" }, session.isExample ? exampleStory() : INSTRUCTION),
    box("treatment-grid", choices, new Chart(settings, panel).element, controlList(settings, panel)),
    moreOptions(session, panel, hasGaps ? [] : [gaps]),
    box("actions", element("button", { class: "primary" }, "Get the answer")));

  form.addEventListener("submit", event => {
    event.preventDefault();
    ask("fit");
  });
  settings.watch(form, Object.keys(catalogue.commands.fit.options), changed => {
    clearErrors(form);
    keepConsistent(session, changed);
  });
  return form;
}

function exampleStory() {
  const { treated, start, lift } = catalogue.example;
  return `These weekly sales are made up, so the truth is known: from ${start}, a loyalty scheme lifted ${treated}'s `
    + `by ${Math.round(100 * lift)}%. Both are filled in.`;
}

/**
 * The treatment is given by name or by a column, whichever came last; and a treated unit is not also left out.
 * @param {Session} session
 * @param {string[]} changed
 */
function keepConsistent({ settings }, changed) {
  const given = changed.filter(name => settings.has(name));
  if (given.includes("treatment")) {
    settings.update({ treated: null, start: null });
  } else if (given.includes("treated") || given.includes("start")) {
    settings.set("treatment", []);
    settings.set("exclude", settings.all("exclude").filter(unit => !settings.all("treated").includes(unit)));
  }
}

/**
 * @param {Session} session
 * @param {Panel} panel
 * @param {HTMLElement[]} others Further fields about the series.
 */
function moreOptions(session, { periods }, others) {
  const { settings } = session;
  const columns = session.spareColumns;
  const plain = (/** @type {string} */ name) => field(settings, name, { command: "fit" });

  /** @type {(title: string, ...fields: HTMLElement[]) => HTMLElement} */
  const group = (title, ...fields) => element("fieldset", {}, element("legend", {}, title), box("many", ...fields));
  const ofColumns = columns.length === 0 ? [] : [
    namesField(settings, "covariates", { choices: columns }),
    namesField(settings, "own-covariates", { choices: columns }),
    field(settings, "weights", { choices: columns, unset: "equal" }),
  ];
  const method = field(settings, "method", {
    unset: "",
    meanings: { forward: "the paper's method" },
    help: "The method that leads. Beside auto you get the paper's method, and beside any other you get auto.",
  });
  return fold(
    "More options",
    group(
      "Periods",
      ...["from", "to", "end"].map(name => field(settings, name, { suggestions: periods })),
      plain("anticipation")),
    group("Series", plain("transform"), plain("scale"), ...others, ...ofColumns),
    group("Method and interval", method, ...["level", "conformal", "max-placebos", "seed"].map(plain)),
    group("For every method but auto", ...TUNING.map(plain)),
    group("The report", ...["spend", "title", "axis-label"].map(plain)));
}
