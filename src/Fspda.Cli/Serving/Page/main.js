// Joins the steps: each new file gets its own, and none is shown before the file reads as a panel.
/** @import { Session } from "./session.js" */
/** @import { Place } from "./steps.js" */
import { AnswerStep } from "./answer-step.js";
import { byId, fill } from "./dom.js";
import { setUpFileStep } from "./file-step.js";
import { forget, keep } from "./keeping.js";
import { markUnfinished } from "./notices.js";
import { questionStep } from "./question-step.js";
import { leadOf, QUESTIONS } from "./questions.js";
import { ReadingStep } from "./reading-step.js";
import { showRemarks } from "./remarks.js";
import { tabsOf } from "./request.js";
import { allowSteps, onPlaceAsked, showPlace } from "./steps.js";

/** The steps after the first, for one file. */
class Path {
  #session;
  #reading;
  #answer;
  #moves = 0;
  #keepings = 0;
  #isStopped = false;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const next = () => this.go({ step: "question" });
    this.#reading = new ReadingStep(session, { onRead: () => this.#takePanel(), next });
    this.#answer = new AnswerStep(session, this.#ask);
    document.title = `${session.file.name} – fspda`;
    byId("file-name").textContent = session.file.name;
    fill(byId("reading"), this.#reading.element);
    fill(byId("answer"), this.#answer.element);
    this.#reading.show();
    this.#takePanel();
    session.settings.onChange = () => this.#follow();
  }

  /**
   * @param {Place} place
   * @param {boolean} isReturn Whether the browser's history is there already.
   */
  async go({ step, command, question }, isReturn = false) {
    const session = this.#session;
    const move = ++this.#moves;

    // What is being typed counts.
    document.querySelectorAll("input").forEach(input => input === document.activeElement && input.blur());
    this.#answer.stop();
    if (step === "file" || step === "reading") {
      showPlace({ step }, isReturn);
      return;
    }

    const panel = await this.#reading.settled();
    if (move !== this.#moves) {
      return;
    }
    if (question && question in QUESTIONS) {
      session.ask(question);
    }
    if (!panel || markUnfinished(byId("reading"))) {
      showPlace({ step: "reading" }, isReturn);
      /** @type {HTMLElement | null} */ (byId("reading").querySelector(".notice, .kinds"))?.focus();
    } else if (step === "question" || !session.question) {
      showPlace({ step: "question" }, isReturn);
    } else if (!markUnfinished(byId("question"))) {
      const wanted = command ?? this.#answer.command;
      this.#answer.open(wanted in tabsOf(session) ? wanted : leadOf(session.question), isReturn);
    }
  }

  stop() {
    this.#isStopped = true;
    this.#moves++;
    this.#reading.stop();
    this.#answer.stop();
  }

  /** @param {string} command */
  #ask = command => this.go({ step: "answer", command });

  #takePanel() {
    const { panel } = this.#session;
    fill(byId("question"), panel && questionStep(this.#session, panel, this.#ask));
    this.#follow();
  }

  /** After any change. */
  async #follow() {
    const session = this.#session;
    if (this.#isStopped) {
      return;
    }

    allowSteps(!session.panel ? "reading" : session.question ? "answer" : "question");
    showRemarks(session);
    const keeping = ++this.#keepings;
    document.body.dataset.kept = "soon";
    const outcome = await keep(session).then(() => "yes", () => "no");
    if (keeping === this.#keepings && !this.#isStopped) {
      document.body.dataset.kept = outcome;
    }
  }
}

/** @type {Path | undefined} */
let path;

const reloadedAt = onPlaceAsked((place, isReturn) => path?.go(place, isReturn));
setUpFileStep((session, place) => {
  path?.stop();
  path = new Path(session);
  path.go(place ?? reloadedAt ?? { step: "reading" }, !place);
});

byId("forget").addEventListener("click", async () => {
  path?.stop();
  delete document.body.dataset.kept;
  await forget().catch(() => {});
  showPlace({ step: "file" });
  location.reload();
});
window.addEventListener("beforeunload", event => document.body.dataset.kept === "no" && event.preventDefault());
