// Step 4: the answer, as the report gives it, and the other questions that can be asked of the same panel.
/** @import { Answer, Notice, Options, Question } from "./server.js" */
/** @import { Panel, Session } from "./session.js" */
/** @import { Study } from "./studies.js" */
import { box, button, byId, element, fill } from "./dom.js";
import { findingsOf } from "./findings.js";
import { clearErrors, errorBox, fieldFor, markField, noticeOf } from "./notices.js";
import { applyRemedy } from "./remedies.js";
import { catalogue } from "./server.js";
import { showStep } from "./steps.js";
import { allStudies } from "./studies.js";
import { FORMS } from "./study-forms.js";
import { tabRow } from "./tabs.js";
import { takeaway } from "./takeaway.js";
import { Work } from "./work.js";

export class AnswerStep {
  #session;
  #ask;
  #studies = allStudies();
  #study = this.#studies[0];
  #work = new Work();
  #besideWork = new Work();
  #figureWork = new Work();
  #form = element("form", { class: "study" });
  #result = box("");
  #tabs;

  /**
   * @param {Session} session
   * @param {(command: string) => unknown} ask Opens this step at a command, once the file has been read.
   */
  constructor(session, ask) {
    this.#session = session;
    this.#ask = ask;
    const panel = box("", this.#form, this.#work.element, this.#result);
    this.#tabs = tabRow(Object.fromEntries(this.#studies.map(study => [study.command, study.label])), panel, ask);
    this.element = box("", this.#tabs.element, panel);
    this.#form.addEventListener("submit", event => {
      event.preventDefault();
      this.#run();
    });
  }

  /** The command whose tab was last open. */
  get command() {
    return this.#study.command;
  }

  /**
   * @param {string} command
   * @param {Panel} panel
   */
  open(command, panel) {
    const study = this.#studies.find(each => each.command === command) ?? this.#study;
    const form = FORMS.get(study.command);
    const lack = form ? undefined : study.lacks(this.#session);
    if (lack) {
      this.#showError(lack, study);
      return;
    }

    this.stop();
    this.#study = study;
    this.#tabs.select(study.command);
    fill(this.#result);
    fill(this.#form, ...form ? [
      element("p", { class: "job" }, catalogue.commands[study.command].job),
      box("many", ...form(study, this.#session, panel)),
      element("button", { class: "primary" }, "Run"),
    ] : []);
    showStep("answer");
    window.scrollTo(0, 0);
    if (!form || study.wasRun || study.own.has("treatment")) {
      this.#run();
    }
  }

  stop() {
    [this.#work, this.#besideWork, this.#figureWork].forEach(work => work.stop());
  }

  async #run() {
    const study = this.#study;
    this.stop();
    clearErrors(document);
    fill(this.#result);
    const lack = study.lacks(this.#session);
    if (lack) {
      this.#showError(lack, study);
      return;
    }

    study.wasRun = true;
    const question = study.question(this.#session);
    if (study.command !== "fit" && question.options.method?.[0] === "auto") {
      const quicker = button("Use the paper's method", () => this.#apply({ method: ["forward"] }), { class: "link" });
      fill(this.#result, element("p", { class: "shortcut" }, "With many units, auto is slow here. ", quicker));
    }

    try {
      const answer = await this.#work.run(
        "Working it out", watcher => this.#session.answer(question, watcher), () => this.#again());
      if (answer) {
        this.#show(question, answer);
        this.#work.announce(this.#result.querySelector(".answer")?.textContent ?? "");
      }
    } catch (failure) {
      fill(this.#result);
      this.#showError(noticeOf(failure), study);
    }
  }

  #again() {
    this.#tabs.focus();
    this.#run();
  }

  /** @param {Options} options */
  #apply = options => {
    const study = this.#study;
    const entries = Object.entries(options);
    study.own.update(Object.fromEntries(entries.filter(([name]) => study.owns.includes(name))));
    applyRemedy(Object.fromEntries(entries.filter(([name]) => !study.owns.includes(name))), this.#session);
    this.#tabs.focus();
    return this.#ask(study.command);
  };

  /**
   * @param {Question} question
   * @param {Answer} answer
   */
  #show(question, answer) {
    const findings = findingsOf(answer, this.#apply);
    [...findings.querySelectorAll("pre")].find(advice => advice.textContent?.startsWith("fspda placebo "))
      ?.after(button("Or run them here", () => this.#ask("placebo")));

    const parts = [...findings.children];
    const isOpening = (/** @type {Element} */ part) => !part.matches("section");
    const aside = box("aside", takeaway(this.#session, question, answer, this.#figureWork));
    fill(this.#result, box(
      "answer-grid",
      box("opening", ...parts.filter(isOpening)),
      aside,
      box("rest", ...parts.filter(part => !isOpening(part)))));
    if (FORMS.has(question.command)) {
      this.#result.scrollIntoView();
    }
    if (question.command === "fit") {
      this.#showBeside(aside.insertBefore(element("section", { class: "card beside" }), aside.firstChild));
    }
  }

  /**
   * The paper's method beside auto, and auto beside any other.
   * @param {HTMLElement} card
   */
  async #showBeside(card) {
    const isAuto = this.#session.settings.one("method") === "auto";
    const changes = { method: [isAuto ? "forward" : "auto"] };
    const question = this.#study.question(this.#session, changes);
    const heading = element("h2", {}, isAuto ? "By the paper's method" : "By auto");
    fill(card, heading, this.#besideWork.element);
    try {
      const answer = await this.#besideWork.run(
        "Working", watcher => this.#session.answer(question, watcher), () => this.#showBeside(card));
      if (answer) {
        const findings = findingsOf(answer, this.#apply);
        const label = isAuto ? "Show it in full" : "Let auto lead";
        const swap = button(label, () => this.#apply(changes), { class: "link" });
        fill(card, heading, findings.querySelector(".highlights"), findings.querySelector(".verdict strong"), swap);
      }
    } catch (failure) {
      fill(card, heading, errorBox(noticeOf(failure), this.#apply));
    }
  }

  /**
   * At its field, which for a study without a form is at an earlier step.
   * @param {Notice} notice
   * @param {Study} study
   */
  #showError(notice, study) {
    clearErrors(document);
    const places = FORMS.has(study.command) ? [this.#form] : [byId("treatment"), byId("reading")];
    const isPassing = ["busy", "unreachable", "out-of-memory"].includes(notice.code);
    const isStaggered = notice.code === "staggered-starts" && study.command !== "staggered";
    const error = errorBox(
      notice,
      this.#apply,
      ...isStaggered ? [button("Staggered starts", () => this.#ask("staggered"))] : [],
      ...isPassing ? [button("Try again", () => this.#again())] : []);
    markField(fieldFor(isStaggered ? { ...notice, option: "treatment" } : notice, places) ?? this.#result, error);
    error.focus();
  }
}
