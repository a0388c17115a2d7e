// Step 4: the answer, as the report gives it. It has no fields, and is asked for afresh whenever it is opened.
/** @import { Answer, Notice, Options, Request, Watcher } from "./server.js" */
/** @import { Session } from "./session.js" */
import { box, button, byId, element, fill } from "./dom.js";
import { findingsOf } from "./findings.js";
import { clearErrors, errorBox, fieldFor, markField, noticeOf, refusal } from "./notices.js";
import { addPlanChooser } from "./plan-chooser.js";
import { historyOf } from "./question-step.js";
import { QUESTIONS } from "./questions.js";
import { applyRemedy } from "./remedies.js";
import { lackOf, leftOut, requestOf, tabsOf } from "./request.js";
import { showPlace } from "./steps.js";
import { tabRow } from "./tabs.js";
import { takeaway } from "./takeaway.js";
import { Work } from "./work.js";

/** @type {Record<string, string[]>} The method that readers will ask for, and its heading, by command. */
const USUAL = {
  fit: ["forward", "By the paper's method"],
  staggered: ["callaway-santanna", "By Callaway and Sant'Anna"],
};

export class AnswerStep {
  /** The command whose tab was last open. */
  command = "";

  element = box("");
  #session;
  #ask;
  #work = new Work();
  #besideWork = new Work();
  #figureWork = new Work();
  #result = box("");

  /** @type {ReturnType<typeof tabRow> | undefined} */
  #tabs;

  /**
   * @param {Session} session
   * @param {(command: string) => unknown} ask Opens this step at a command, once the file has been read.
   */
  constructor(session, ask) {
    this.#session = session;
    this.#ask = ask;
  }

  /**
   * @param {string} command
   * @param {boolean} isReturn Whether the browser's history is there already.
   */
  open(command, isReturn) {
    const { question } = this.#session;
    const lack = lackOf(this.#session, command);
    this.command = command;
    if (lack) {
      this.#showError(lack);
      return;
    }

    const hadFocus = this.element.contains(document.activeElement);
    const panel = box("", this.#work.element, this.#result);
    this.#tabs = tabRow(tabsOf(this.#session), panel, this.#ask);
    this.#tabs.select(command);
    fill(this.element, this.#tabs.element, panel);
    showPlace({ step: "answer", question, command }, isReturn);
    if (hadFocus) {
      this.#tabs.focus();
    }
    window.scrollTo(0, 0);
    this.#run();
  }

  /** Ends the work, and takes away a result that the next change would outdate. */
  stop() {
    [this.#work, this.#besideWork, this.#figureWork].forEach(work => work.stop());
    fill(this.#result);
  }

  async #run() {
    this.stop();
    clearErrors(document);
    const isByUnit = this.command !== "compare" && this.command !== "fit" && this.#session.question !== "rollout";
    if (isByUnit && this.#session.settings.one("method") === "auto") {
      const quicker = button("Use the paper's method", () => this.#apply({ method: ["forward"] }), { class: "link" });
      fill(this.#result, element("p", { class: "shortcut" }, "With many units, auto is slow here. ", quicker));
    }

    try {
      const done = await this.#work.run("Working it out", watcher => this.#answer(watcher), () => this.#again());
      if (done) {
        this.#show(done.request, done.answer);
        this.#work.announce(this.#result.querySelector(".answer")?.textContent ?? "");
      }
    } catch (failure) {
      fill(this.#result);
      this.#showError(noticeOf(failure));
    }
  }

  /** @param {Watcher} watcher */
  async #answer(watcher) {
    const session = this.#session;
    if (session.question === "plan" || session.settings.has("controls")) {
      await session.timeline.locate(watcher);
    }
    if (session.question === "plan" && session.timeline.firstTreated < 1 && !session.settings.has("to")) {
      throw refusal("Give the last period without a treatment, or forget the treatment that you gave.", "to");
    }

    const request = requestOf(session, this.command);
    return { request, answer: await session.answer(request, watcher) };
  }

  #again() {
    this.#tabs?.focus();
    this.#run();
  }

  /** @param {Options} options */
  #apply = options => {
    applyRemedy(options, this.#session);
    return this.#ask(this.command);
  };

  /**
   * @param {Request} request
   * @param {Answer} answer
   */
  #show(request, answer) {
    const findings = findingsOf(answer, this.#apply);
    if ("placebo" in tabsOf(this.#session)) {
      [...findings.querySelectorAll("pre")].find(advice => advice.textContent?.startsWith("fspda placebo "))
        ?.after(button("Or run them here", () => this.#ask("placebo")));
    }
    if (request.command === "plan") {
      addPlanChooser(answer, findings, units => {
        this.#session.settings.set("checked", units);
        this.#ask("power");
      });
    }

    const omitted = leftOut(this.#session, request);
    const [history] = this.#session.question === "plan" ? historyOf(this.#session) : [];
    const notes = [history, omitted.length > 0 && `This tab leaves out ${omitted.join(", ")}.`]
      .map(note => note && element("p", { class: "history" }, note));
    const parts = [...findings.children];
    const isOpening = (/** @type {Element} */ part) => !part.matches("section");
    const aside = box("aside", takeaway(this.#session, request, answer, this.#figureWork));
    fill(this.#result, box(
      "answer-grid",
      box("opening", ...notes, ...parts.filter(isOpening)),
      aside,
      box("rest", ...parts.filter(part => !isOpening(part)))));

    // A second verdict on a running test would be a second chance to stop it by luck.
    const { question, hasControls } = this.#session;
    if ((request.command === "staggered" || (request.command === "fit" && question === "once" && hasControls))
      && !request.options.each) {
      this.#showBeside(aside.insertBefore(element("section", { class: "card beside" }), aside.firstChild));
    }
  }

  /**
   * The usual method of the field beside auto, and auto beside any other.
   * @param {HTMLElement} card
   */
  async #showBeside(card) {
    const isAuto = this.#session.settings.one("method") === "auto";
    const [method, title] = isAuto ? USUAL[this.command] : ["auto", "By auto"];
    const request = requestOf(this.#session, this.command, method);
    const heading = element("h2", {}, title);
    const omitted = leftOut(this.#session, request);
    const note = omitted.length > 0 && element("p", { class: "help" }, `It leaves out ${omitted.join(", ")}.`);
    fill(card, heading, this.#besideWork.element);
    try {
      const answer = await this.#besideWork.run(
        "Working", watcher => this.#session.answer(request, watcher), () => this.#showBeside(card));
      if (answer) {
        const findings = findingsOf(answer, this.#apply);
        const label = isAuto ? "Show it in full" : "Let auto lead";
        const swap = button(label, () => this.#apply({ method: [method] }), { class: "link" });
        const figures = [".highlights", ".verdict strong"].map(part => findings.querySelector(part));
        fill(card, heading, ...figures, note, swap);
      }
    } catch (failure) {
      fill(card, heading, element("p", { class: "help" }, `It gives no answer here: ${noticeOf(failure).message}`));
    }
  }

  /**
   * At its field in an earlier step, if it has one.
   * @param {Notice} notice
   */
  #showError(notice) {
    clearErrors(document);
    const isPassing = ["busy", "unreachable", "out-of-memory"].includes(notice.code);
    const isStaggered = notice.code === "staggered-starts" && this.command !== "staggered";
    const asRollout = () => {
      this.#session.ask("rollout");
      this.#ask("staggered");
    };
    const error = errorBox(
      notice,
      this.#apply,
      ...isStaggered ? [button(QUESTIONS.rollout.label, asRollout)] : [],
      ...isPassing ? [button("Try again", () => this.#again())] : []);
    const at = fieldFor(isStaggered ? { ...notice, option: "treatment" } : notice, [byId("question"), byId("reading")]);
    markField(at ?? this.#result, error);
    error.focus();
  }
}
