// Step 1: a file is dropped, chosen or made up, and read for the first time.
/** @import { Notice, Watcher } from "./server.js" */
import { byId, counted } from "./dom.js";
import { clearErrors, errorBox, noticeOf } from "./notices.js";
import { catalogue, fetchExample, Refusal } from "./server.js";
import { Session } from "./session.js";
import { showStep } from "./steps.js";
import { Work } from "./work.js";

/** @type {Notice} */
const UNREADABLE = {
  code: "unreadable-file",
  message: "The browser could not open that. Give one file, not a folder, and close it in any program that locks it.",
  remedies: [],
};

/** @param {(session: Session) => void} begin Takes a file that has a table in it, or a fault that a field can mend. */
export function setUpFileStep(begin) {
  const status = byId("file-status");
  const work = new Work();
  status.append(work.element);
  byId("file-limit").textContent = `, up to ${counted(catalogue.fileBytes / 1e6)} MB`;

  /** @param {(watcher: Watcher) => Promise<Session>} opener */
  async function open(opener) {
    showStep("file");
    clearErrors(status);
    try {
      const session = await work.run("Reading the file", opener);
      if (session) {
        begin(session);
      }
    } catch (failure) {
      status.appendChild(errorBox(noticeOf(failure), () => {})).scrollIntoView({ block: "nearest" });
    }
  }

  const upload = /** @type {HTMLInputElement} */ (byId("upload"));
  byId("choose").addEventListener("click", () => upload.click());
  byId("example").addEventListener("click", () => open(openExample));
  upload.addEventListener("change", () => {
    const file = upload.files?.[0];

    // Without this, choosing the same file after mending it would do nothing.
    upload.value = "";
    if (file) {
      open(watcher => openFile(file, watcher));
    }
  });
  onDrop(file => open(watcher => openFile(file, watcher)));
}

/**
 * @param {File} file
 * @param {Watcher} watcher
 */
async function openFile(file, watcher) {
  if (file.size > catalogue.fileBytes) {
    throw new Refusal(catalogue.fileTooLarge);
  }

  // A copy, so that every answer is of the same bytes even if the file changes on the disk.
  const bytes = await file.arrayBuffer().catch(() => Promise.reject(new Refusal(UNREADABLE)));
  const session = new Session(new File([bytes], file.name));
  session.adopt(await session.read(true, watcher));
  const { preview, error } = session;
  if (error && !preview && !error.option && error.remedies.length === 0) {
    throw new Refusal(error);
  }
  return session;
}

/** @param {Watcher} watcher */
async function openExample(watcher) {
  const session = await openFile(await fetchExample(), watcher);
  session.isExample = true;
  session.settings.update({ treated: [catalogue.example.treated], start: [catalogue.example.start] });
  return session;
}

/**
 * A file may be dropped anywhere, at any step. The browser would otherwise leave the page to show it.
 * @param {(file: File) => void} take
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
    const file = event.dataTransfer?.files[0];
    showTarget(false);
    if (file) {
      event.preventDefault();
      take(file);
    }
  });
}
