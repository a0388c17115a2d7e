// The fields of the studies that need more than a treated unit and a start. Each begins from what was chosen before.
/** @import { Panel, Session } from "./session.js" */
/** @import { Study } from "./studies.js" */
import { field, numbersField } from "./fields.js";
import { namesField } from "./names-field.js";
import { pairsField } from "./pairs-field.js";
import { placeOf } from "./search.js";

/** @typedef {(study: Study, session: Session, panel: Panel) => (HTMLElement | false)[]} Form */

/** By command. */
export const FORMS = new Map([["staggered", staggeredFields], ["plan", planFields], ["power", powerFields]]);

const HORIZONS = "Such as 8, or 4 8 12";

/** @type {Form} */
function staggeredFields({ own, command }, { settings, spareColumns: choices }, { units, periods }) {
  if (!own.has("starts") && !own.has("treatment")) {
    const treated = settings.all("treated");
    own.set("treatment", settings.all("treatment"));
    own.set("starts", settings.all("start").flatMap(start => treated.map(unit => `${unit}=${start}`)));
  }

  const starts = pairsField(own, "starts", {
    help: "Each treated unit, with its first treated period.",
    keys: units,
    key: "Unit",
    value: "Start",
    add: "Add a treated unit",
    suggestionsFor: () => periods,
    sign: pair => pair.lastIndexOf("="),
  });
  starts.classList.add("broad");

  // The starts are given by name or by a column, whichever came last.
  own.watch(starts, ["starts"], () => own.has("starts") && own.set("treatment", []));
  own.watch(starts, ["treatment"], () => own.has("treatment") && own.set("starts", []));
  return [starts, choices.length > 0 && field(own, "treatment", { command, choices, unset: "none" })];
}

/** @type {Form} */
function planFields(study, session, panel) {
  const { own, command } = study;
  return [
    numbersField(own, "horizon", { command, unset: HORIZONS }),
    numbersField(own, "group-size", { command }),
    ...["include", "never-treat"].map(name => namesField(own, name, { command, choices: panel.units })),
    ...["max-share", "cost-per-unit", "power"].map(name => field(own, name, { command })),
    ...historyFields(study, session, panel),
  ];
}

/** @type {Form} */
function powerFields(study, session, panel) {
  const { own, command } = study;
  return [
    numbersField(own, "horizon", { command, unset: HORIZONS }),
    namesField(own, "treated", { command, choices: panel.units }),
    field(own, "power", { command }),
    ...historyFields(study, session, panel),
  ];
}

/**
 * An experiment is planned on history in which nothing happened, so that stops before any start.
 * @type {Form}
 */
function historyFields({ own }, { settings }, { periods }) {
  if (!own.has("method")) {
    const untreated = periods[placeOf(settings.one("start"), periods) - 1];
    own.set("method", settings.all("method"));
    own.set("to", untreated ? [untreated] : settings.all("to"));
  }
  return [
    field(own, "to", { suggestions: periods, help: "Where the history ends. Leave out any periods with a treatment." }),
    field(own, "method", { unset: "", help: "The method that would analyse the experiment." }),
  ];
}
