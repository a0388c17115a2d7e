// Joins the steps: each new file gets its own, and none is shown before the file reads as a panel.
/** @import { Session } from "./session.js" */
/** @import { Step } from "./steps.js" */
import { AnswerStep } from "./answer-step.js";
import { byId, fill } from "./dom.js";
import { setUpFileStep } from "./file-step.js";
import { ReadingStep } from "./reading-step.js";
import { allowSteps, onStepAsked, showStep } from "./steps.js";
import { treatmentStep } from "./treatment-step.js";

/** The steps after the first, for one file. */
class Path {
  #session;
  #reading;
  #answer;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.#reading = new ReadingStep(session, { onRead: () => this.#takePanel(), next: () => this.go("treatment") });
    this.#answer = new AnswerStep(session, command => this.go("answer", command));
    document.title = `${session.file.name} – fspda`;
    byId("file-name").textContent = session.file.name;
    fill(byId("reading"), this.#reading.element);
    fill(byId("answer"), this.#answer.element);
    showStep("reading");
    this.#reading.show();
    this.#takePanel();
  }

  /**
   * @param {Step} step
   * @param {string} command Which answer.
   */
  async go(step, command = this.#answer.command) {
    this.#answer.stop();
    if (step === "file" || step === "reading") {
      showStep(step);
      return;
    }

    const panel = await this.#reading.settled();
    if (!panel) {
      showStep("reading");
      /** @type {HTMLElement | null} */ (byId("reading").querySelector(".notice"))?.focus();
    } else if (step === "treatment") {
      showStep(step);
    } else {
      this.#answer.open(command, panel);
    }
  }

  stop() {
    this.#reading.stop();
    this.#answer.stop();
  }

  #takePanel() {
    const { panel } = this.#session;
    fill(byId("treatment"), panel && treatmentStep(this.#session, panel, command => this.go("answer", command)));
    allowSteps(panel ? "answer" : "reading");
  }
}

/** @type {Path | undefined} */
let path;

onStepAsked(step => path?.go(step));
setUpFileStep(session => {
  path?.stop();
  path = new Path(session);
});
