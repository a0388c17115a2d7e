// Step 1: a file is dropped, chosen, made up or recalled, with or without a saved study, and read for the first time.
/** @import { Options, Saved, Watcher } from "./server.js" */
/** @import { Place } from "./steps.js" */
import { button, byId, counted, element, fill } from "./dom.js";
import { checksumOf, copyOf } from "./files.js";
import { forget, recall } from "./keeping.js";
import { clearErrors, errorBox, noticeOf, refusal } from "./notices.js";
import { questionOf } from "./questions.js";
import { catalogue, fetchExample, optionOf, post, Refusal } from "./server.js";
import { Session } from "./session.js";
import { showPlace } from "./steps.js";
import { Work } from "./work.js";

/** @typedef {{ session: Session, place?: Place }} Opening Without a place, it goes on where the tab was. */
/** @typedef {Partial<Saved> & { options: Options }} Waiting A study, or a tab's choices, without their data. */

/** @type {Waiting | undefined} */
let waiting;

/** @type {File | undefined} The data in use. */
let current;

/** @param {(session: Session, place?: Place) => void} begin Takes a table, or a fault that a field can mend. */
export function setUpFileStep(begin) {
  const status = byId("file-status");
  const work = new Work();
  status.append(work.element);
  byId("file-limit").textContent = `, up to ${counted(catalogue.fileBytes / 1e6)} MB`;

  /** @param {(watcher: Watcher) => Promise<Opening | undefined>} opener */
  async function open(opener) {
    clearErrors(status);
    try {
      const opening = await work.run("Reading the file", opener);
      if (opening) {
        [current, waiting] = [opening.session.file, undefined];
        begin(opening.session, opening.place);
      }
    } catch (failure) {
      status.appendChild(errorBox(noticeOf(failure), () => {})).scrollIntoView({ block: "nearest" });
    }
    showWaiting();
  }

  /** @param {File[]} files */
  function take(files) {
    if (files.length > 0) {
      showPlace({ step: "file" });
      open(watcher => openFiles(files, watcher));
    }
  }

  const upload = /** @type {HTMLInputElement} */ (byId("upload"));
  byId("choose").addEventListener("click", () => upload.click());
  byId("example").addEventListener("click", () => open(openExample));
  upload.addEventListener("change", () => {
    take([...upload.files ?? []]);

    // Without this, choosing the same file after mending it would do nothing.
    upload.value = "";
  });
  onDrop(take);
  open(reopen);
}

function showWaiting() {
  const without = button("Start afresh", () => {
    waiting = undefined;
    showWaiting();
    return current ?? forget().catch(() => {});
  }, { class: "link" });
  const needed = `Now give ${waiting?.data ?? "the data"}, and the analysis will be as it was. `;
  fill(byId("waiting"), waiting && element("p", { class: "history" }, needed, without));
}

/** @param {Watcher} watcher */
async function reopen(watcher) {
  const kept = await recall();
  if (!kept?.file) {
    waiting = kept && { options: kept.choices, data: kept.name };
    history.replaceState({ step: "file" }, "");
    return undefined;
  }

  const session = new Session(kept.file, kept.choices);
  session.attachments = kept.attachments;
  session.adopt(await session.read(false, watcher));
  return { session };
}

/**
 * Data, a study, or a study with its files. Of a study and its data, either may also come first.
 * @param {File[]} given
 * @param {Watcher} watcher
 * @returns {Promise<Opening | undefined>}
 */
async function openFiles(given, watcher) {
  const files = await Promise.all(given.map(copyOf));
  const saved = files.find(file => /\.json$/i.test(file.name));
  if (saved) {
    waiting = /** @type {Saved} */ (await post("study", saved, { command: "inspect", options: {} }, watcher));
  }

  const study = waiting;
  const attachments = new Map(Object.entries(study?.options ?? {}).flatMap(([name, [value]]) =>
    files.filter(file => optionOf(name)?.type === "path" && file.name === value).map(file => [name, file])));
  const others = files.filter(file => file !== saved && ![...attachments.values()].includes(file));
  if (others.length > 1) {
    throw refusal("Give one file of data at a time, with its saved study if it has one.");
  }

  const isCurrent = saved && current && (current.name === study?.data || await checksumOf(current) === study?.sha256);
  const data = others[0] ?? (isCurrent ? current : undefined);
  return !data ? undefined
    : study ? openStudy(study, data, attachments, watcher)
    : { session: await openData(data, {}, watcher), place: { step: "reading" } };
}

/**
 * @param {Waiting} study
 * @param {File} data
 * @param {Map<string, File>} attachments
 * @param {Watcher} watcher
 * @returns {Promise<Opening>}
 */
async function openStudy({ command = "inspect", options, sha256, otherVersion }, data, attachments, watcher) {
  // Unlike the page, a study that names no method means the default. A comparison's options go with any but auto.
  const method = command !== "inspect" && optionOf("method", command).usual;
  const question = command === "inspect" ? undefined : questionOf({ command, options });
  const choices = {
    ...method && { method: [method] },
    ...question && { question: [question] },

    // The page draws one series for each unit. This changes no value's own rows, which are one to a period.
    ...options.each && { aggregate: ["sum"] },
    ...options,
    ...options.groups && { groups: inPairs(options.groups) },
  };
  const session = new Session(data, choices);
  session.attachments = attachments;
  session.adopt(await session.read(false, watcher));
  if (sha256 && sha256 !== await checksumOf(data)) {
    session.remark(`${data.name} is not the data that the study was saved with, so the answer may differ.`);
  }
  if (otherVersion) {
    session.remark(`The study was saved by fspda ${otherVersion}. A method that was corrected since may differ.`);
  }
  return { session, place: session.question ? { step: "answer", command } : { step: "reading" } };
}

/**
 * A command may name a group once for several units, as in A=Cedar Rowan. The page has a row for each.
 * @param {string[]} words
 */
function inPairs(words) {
  let group = "";
  return words.map(word => {
    group = word.slice(0, word.indexOf("=") + 1) || group;
    return word.includes("=") ? word : group + word;
  });
}

/**
 * @param {File} file
 * @param {Options} choices
 * @param {Watcher} watcher
 */
async function openData(file, choices, watcher) {
  const session = new Session(file, choices);
  session.adopt(await session.read(true, watcher));
  const { preview, error } = session;
  if (error && !preview && !error.option && error.remedies.length === 0) {
    throw new Refusal(error);
  }
  return session;
}

/**
 * @param {Watcher} watcher
 * @returns {Promise<Opening>}
 */
async function openExample(watcher) {
  const { treated, start } = catalogue.example;
  const choices = { example: [], question: ["once"], treated: [treated], start: [start] };
  return { session: await openData(await fetchExample(), choices, watcher), place: { step: "reading" } };
}

/**
 * Files may be dropped anywhere, at any step. The browser would otherwise leave the page to show them.
 * @param {(files: File[]) => void} take
 */
function onDrop(take) {
  const showTarget = (/** @type {boolean} */ isOn) => document.body.classList.toggle("dropping", isOn);
  window.addEventListener("dragover", event => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      showTarget(true);
    }
  });
  window.addEventListener("dragleave", event => showTarget(event.relatedTarget !== null));
  window.addEventListener("drop", event => {
    const files = [...event.dataTransfer?.files ?? []];
    showTarget(false);
    if (files.length > 0) {
      event.preventDefault();
      take(files);
    }
  });
}
