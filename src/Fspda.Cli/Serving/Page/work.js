/** @import { Watcher } from "./server.js" */
import { box, button, element, fill } from "./dom.js";

/** One piece of work at a time, with its progress and a way to cancel it. Starting another cancels the first. */
export class Work {
  element = element("div", { class: "work", role: "status" });

  /** @type {AbortController | undefined} */
  #running;

  /**
   * Gives the task's result, or nothing if it was cancelled.
   * @template Result
   * @param {string} label
   * @param {(watcher: Watcher) => Promise<Result>} task
   * @param {() => unknown} [again] What to offer once the user has cancelled.
   */
  async run(label, task, again) {
    this.stop();
    const running = this.#running = new AbortController();
    const bar = element("progress", { "aria-label": label });
    const share = element("span", { "aria-hidden": "true" });
    const cancel = button("Cancel", () => this.#cancel(again));
    fill(this.element, box("running", element("span", {}, label), share, bar, cancel));

    const began = performance.now();

    /** @param {number} done Zero until the work can tell. */
    function progress(done) {
      if (done > bar.value) {
        bar.value = done;
      }
      share.textContent = standing(bar.value, (performance.now() - began) / 1000);
    }

    try {
      const result = await task({ signal: running.signal, progress });
      return running.signal.aborted ? undefined : result;
    } catch (failure) {
      if (running.signal.aborted) {
        return undefined;
      }
      throw failure;
    } finally {
      if (!running.signal.aborted) {
        fill(this.element);
      }
    }
  }

  /** @param {string} outcome For screen readers, since a result appears away from the focus. */
  announce(outcome) {
    fill(this.element, box("spoken", outcome));
  }

  stop() {
    this.#running?.abort();
    fill(this.element);
  }

  /** @param {() => unknown} [again] */
  #cancel(again) {
    this.stop();
    if (again) {
      const restart = button("Run it again", again);
      fill(this.element, box("cancelled", element("span", {}, "Cancelled."), restart));
      restart.focus();
    }
  }
}

/**
 * How far the work is, and once its pace is known, how long it has to go.
 * @param {number} done
 * @param {number} seconds
 */
function standing(done, seconds) {
  if (done === 0) {
    return `${Math.round(seconds)} s`;
  }

  const left = (seconds * (1 - done)) / done;
  const time = left > 90 ? `${Math.round(left / 60)} min` : `${5 * Math.ceil(left / 5)} s`;
  return `${Math.floor(100 * done)}%${seconds > 5 && done >= 0.01 ? `, about ${time} left` : ""}`;
}
