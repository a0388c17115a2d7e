// The field of any option, chosen by its type in the catalogue. So a new option needs no work here.
/** @import { Look } from "./fields.js" */
/** @import { Session } from "./session.js" */
import { box, button, element, fill } from "./dom.js";
import { chosenIn, field, frame, offer } from "./fields.js";
import { copyOf } from "./files.js";
import { namesField } from "./names-field.js";
import { errorBox, noticeOf } from "./notices.js";
import { numberField } from "./number-field.js";
import { pairsField } from "./pairs-field.js";
import { optionOf } from "./server.js";

const GAPS = {
  drop: "leave out controls with gaps",
  error: "allow none",
  interpolate: "draw straight lines",
  zero: "no value means 0",
};

const DETECTED = ["sheet", "separator", "decimal", "date-format", "encoding"];

/** @type {Record<string, Look>} What the catalogue does not say. */
const LOOKS = {
  missing: { unset: "default: drop controls with gaps", meanings: GAPS },
  horizon: { unset: "Such as 8, or 4 8 12" },
  treatment: { unset: "none: name the units" },
  weights: { unset: "equal" },
  ...Object.fromEntries(DETECTED.map(name => [name, { unset: "as detected" }])),
  na: { unset: "Such as - or X, then Enter" },
};

/**
 * Nothing, if the option takes a column and the file has none to give.
 * @param {Session} session
 * @param {string} name
 * @param {Look} [more]
 */
export function optionField(session, name, more = {}) {
  const { settings, panel, spareColumns } = session;
  const look = { ...LOOKS[name], ...more };
  const { type, takes, placeholder } = optionOf(name, look.command);
  const [units, periods] = [panel?.units ?? [], panel?.periods ?? []];
  const isColumn = placeholder.startsWith("COL");
  if (name === "starts") {
    return startsField(session, units, periods);
  }
  if (name === "groups") {
    return units.length > 1 || settings.has(name) ? groupsField(session, units) : undefined;
  }

  const columns = [...spareColumns, ...name === "own-covariates" ? session.wideColumns : []];
  if (isColumn && columns.length === 0 && !settings.all(name).some(value => session.columns.includes(value))) {
    return undefined;
  }

  const choices = isColumn ? columns : placeholder === "UNIT" ? units : undefined;
  return type === "path" ? fileField(session, name, look)
    : type === "whole" || type === "number" ? numberField(settings, name, look)
    : takes === "several"
      ? namesField(settings, name, { ...look, choices: choices ?? [], isOpen: !choices || type !== "name" })
    : choices ? field(settings, name, { unset: "none", ...look, choices })
    : field(settings, name, { ...type === "period" && { suggestions: periods }, ...look });
}

/**
 * @param {Session} session
 * @param {string[]} units
 * @param {string[]} periods
 */
function startsField(session, units, periods) {
  return pairsField(session.settings, "starts", {
    help: "Each treated unit, with its first treated period.",
    keys: units,
    key: "Unit",
    value: "Start",
    add: "Add a treated unit",
    suggestionsFor: () => periods,
    sign: pair => pair.lastIndexOf("="),
    derived: { from: ["treated", "start"], pairs: () => session.starts },
  });
}

/**
 * By a column, if the file has one to spare, or else by name.
 * @param {Session} session
 * @param {string[]} units
 */
function groupsField({ settings, spareColumns }, units) {
  const pairs = () => settings.all("groups").filter(value => value.includes("="));
  const made = pairsField(settings, "groups", {
    help: "Split the treated units, to compare the groups' effects.",
    keys: units,
    key: "Unit",
    value: "Group",
    add: "Put a unit in a group",
    suggestionsFor: () => pairs().map(pair => pair.split("=")[0]),
    sign: pair => pair.indexOf("="),
    isValueFirst: true,
    derived: { from: [], pairs },
  });
  made.classList.add("broad");
  if (spareColumns.length > 0) {
    const list = element("select", { "aria-label": "The column of groups" });
    list.addEventListener("change", () => settings.set("groups", chosenIn(list)));
    settings.follow(list, ["groups"], () => {
      const column = settings.all("groups").find(value => !value.includes("="));
      offer(list, { choices: spareColumns, unset: "no column" }, column);
    });
    made.querySelector(".stack")?.prepend(list);
  }
  return made;
}

/**
 * A further file. Its content goes with each request, as the data does.
 * @param {Session} session
 * @param {string} name
 * @param {Look} look
 */
function fileField(session, name, look) {
  const upload = element("input", { type: "file", hidden: true, "aria-label": optionOf(name).label });
  const chips = element("ul", { class: "chips" });
  const choose = button("Choose a file", () => upload.click());
  const made = frame(name, box("", upload, choose, chips), look);
  upload.addEventListener("change", async () => {
    const [file] = upload.files ?? [];
    upload.value = "";
    try {
      session.attach(name, file && await copyOf(file));
    } catch (failure) {
      made.append(errorBox(noticeOf(failure), () => {}));
    }
  });
  session.settings.follow(chips, [name], () => fill(chips, ...session.settings.all(name).map(chosen => element(
    "li",
    {},
    element("span", {}, chosen),
    button("×", () => {
      choose.focus();
      session.attach(name);
    }, { class: "remove", "aria-label": `Remove ${chosen}` })))));
  return made;
}
