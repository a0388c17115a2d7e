// Step 3: which question the user has, and that question's fields.
/** @import { Look } from "./fields.js" */
/** @import { Panel, Session } from "./session.js" */
import { Chart } from "./chart.js";
import { controlList } from "./control-list.js";
import { box, button, element, fill, fold } from "./dom.js";
import { clearErrors } from "./notices.js";
import { optionField } from "./option-field.js";
import { GROUPS, leadOf, methodsOf, optionsOf, QUESTIONS } from "./questions.js";
import { isAsked } from "./request.js";
import { catalogue, optionOf, Refusal } from "./server.js";
import { pairOf, PLACED } from "./timeline.js";

/**
 * @param {Session} session
 * @param {Panel} panel
 * @param {(command: string) => void} ask Goes on to the answer of a command.
 */
export function questionStep(session, panel, ask) {
  const { settings } = session;
  const cards = Object.entries(QUESTIONS).map(([key, { label, example }]) => {
    const radio = element("input", { type: "radio", name: "question", value: key });
    radio.addEventListener("change", () => session.ask(key));
    settings.follow(radio, ["question"], () => {
      radio.checked = key === session.question;
    });
    return element("label", {}, radio, element("strong", {}, label), element("small", {}, example));
  });
  const fields = box("");
  settings.follow(fields, ["question"], () => fill(fields, session.question && questionForm(session, panel, ask)));
  return box(
    "",
    element("h1", { tabindex: -1 }, "What is your question?"),
    element("div", { class: "questions", role: "radiogroup", "aria-label": "Your question" }, ...cards),
    fields);
}

/**
 * @param {Session} session
 * @param {Panel} panel
 * @param {(command: string) => void} ask
 */
function questionForm(session, panel, ask) {
  const { settings, question } = session;
  const { heading, action } = QUESTIONS[question];
  const names = optionsOf(question);
  const leading = [...QUESTIONS[question].leading, ...panel.gaps.some(Boolean) ? ["missing"] : []]
    .filter(name => names.includes(name));
  const chart = new Chart(session, panel);
  const controls = controlList(session, panel);
  const history = element("p", { class: "history", role: "status" });
  const form = element(
    "form",
    { novalidate: true },
    element("h2", {}, heading),
    settings.has("example") && element("p", { class: "design" }, exampleStory()),
    box(
      "question-grid",
      box("fields side", ...leading.map(name => fieldOf(session, name)), history),
      chart.element,
      panel.units.length > 1 && controls.element),
    moreOptions(session, names.filter(name => ![...leading, "controls", "exclude"].includes(name))),
    box(
      "actions",
      question === "plan" && button("Check the power", () => ask("power")),
      element("button", { class: "primary" }, action)));

  form.addEventListener("submit", event => {
    event.preventDefault();
    ask(leadOf(question));
  });
  settings.watch(form, [...names, "checked"], () => clearErrors(form));
  settings.watch(form, ["start"], () => moveStarts(session));

  let locating = new AbortController();
  settings.follow(form, [...PLACED, "exclude"], async () => {
    locating.abort();
    const { signal } = locating = new AbortController();
    try {
      await session.timeline.locate({ signal, progress() {} });
    } catch (failure) {
      // The marks are only missing. Asking the question will say what is wrong.
      if (!signal.aborted && !(failure instanceof Refusal)) {
        throw failure;
      }
    }
    chart.showMarks();
    controls.showTicks();
    fill(history, ...question === "plan" ? historyOf(session) : []);
  });
  return form;
}

/**
 * Says that a plan leaves the treated periods out.
 * @param {Session} session
 */
export function historyOf({ settings, timeline }) {
  const forget = () => settings.update({ start: null, starts: null, treatment: null });
  return timeline.historyEnd || (timeline.firstTreated < 1 && !settings.has("to")) ? [
    timeline.historyEnd
      ? `The history ends in ${timeline.historyEnd}, before the treatment that you gave. `
      : "The treatment that you gave leaves no clear stretch of history before it. ",
    button("Forget that treatment", forget, { class: "link" }),
  ] : [];
}

/**
 * A unit has one start, so a rollout that names it follows a change.
 * @param {Session} session
 */
function moveStarts({ settings }) {
  if (settings.has("starts") && settings.has("start")) {
    const treated = settings.all("treated");
    const moved = settings.all("starts").map(pairOf)
      .map(({ unit, start }) => `${unit}=${treated.includes(unit) ? settings.one("start") : start}`);
    settings.update({ starts: moved });
  }
}

function exampleStory() {
  const { treated, start, lift } = catalogue.example;
  return `These weekly sales are made up, so the truth is known: from ${start}, a loyalty scheme lifted ${treated}'s `
    + `by ${Math.round(100 * lift)}%.`;
}

/**
 * It is on show just while its option has a part in the request.
 * @param {Session} session
 * @param {string} name
 */
function fieldOf(session, name) {
  const made = optionField(session, name, { command: leadOf(session.question), ...lookOf(session, name) });
  if (made) {
    session.settings.follow(made, ["method", "treatment", "spend-column"], () => {
      made.hidden = !isAsked(session, name);
    });
  }
  return made;
}

/**
 * @param {Session} session
 * @param {string} name
 * @returns {Look | undefined}
 */
function lookOf({ question, panel, titleKey }, name) {
  /** @type {Record<string, Look>} */
  const ofPlan = {
    treated: { key: "checked", label: "Units to check", help: "Only for the power. With none, all are ranked." },
    to: { help: "Where the history ends. Leave out any periods with a treatment." },
  };

  /** @type {Record<string, Look>} */
  const looks = {
    "title": { key: titleKey },
    "planned-end": { unset: "A period still to come", suggestions: undefined },
    "start": { unset: `Such as ${panel?.periods.at(-1)}` },
    "method": {
      unset: "",
      choices: methodsOf(question),
      meanings: { forward: "the paper's method" },
      help: question === "plan" ? "The method that would analyse the test." : "The method that leads.",
    },
    ...question === "plan" && ofPlan,
  };
  return looks[name];
}

/**
 * A fold for each group, whose heading names its fields and marks those that are set.
 * @param {Session} session
 * @param {string[]} names
 */
function moreOptions(session, names) {
  const { settings, titleKey } = session;
  const others = names.filter(name => !Object.values(GROUPS).flat().includes(name));

  /** @param {string} name */
  function labelOf(name) {
    const key = name === "title" ? titleKey : name;
    const isSet = optionOf(name).takes === "nothing" ? settings.has(key) : settings.all(key).length > 0;
    const label = name === "method" ? settings.one(name) : optionOf(name).label;
    return isSet ? element("strong", {}, label) : label;
  }

  const folds = Object.entries({ ...GROUPS, Other: others }).map(([title, members]) => {
    const fields = members.filter(name => names.includes(name)).flatMap(name => fieldOf(session, name) ?? []);
    const made = fold(title, box("many", ...fields));
    const contents = element("small");
    made.querySelector("summary")?.append(contents);
    settings.follow(contents, [...names, titleKey], () => {
      const labels = fields.filter(field => !field.hidden).map(field => labelOf(field.dataset.option ?? ""));
      fill(contents, ...labels.flatMap((label, at) => (at > 0 ? [" · ", label] : [label])));
    });
    return made;
  });
  return box("more", element("h2", {}, "More options"), ...folds);
}
