// Step 5: the files of an answer, and the command that gives the same numbers.
/** @import { Answer, Download, Request } from "./server.js" */
/** @import { Session } from "./session.js" */
/** @import { Work } from "./work.js" */
import { box, button, element } from "./dom.js";
import { saveFile } from "./files.js";
import { clearErrors, errorBox, noticeOf } from "./notices.js";
import { bytesOf, optionOf, post } from "./server.js";

/**
 * @param {Session} session
 * @param {Request} request
 * @param {Answer} answer
 * @param {Work} work For drawing the figures.
 */
export function takeaway(session, request, { files, command, figures: drawings }, work) {
  /** @type {(label: string, kind: string, className?: string) => HTMLElement} */
  const saver = (label, kind, className) =>
    button(label, () => save(files[kind]), { class: className, "data-file": kind });

  /** @param {string} format */
  async function saveFigures(format) {
    const asked = { command: request.command, options: { "figure-format": [format] } };
    const posted = new File([JSON.stringify(drawings)], files.report.name.replace(".html", "-figures.zip"));
    clearErrors(card);
    try {
      const drawn = await work.run("Drawing", watcher => post("paint", posted, asked, watcher));
      if (drawn) {
        save(/** @type {Download} */ (drawn));
      }
    } catch (failure) {
      work.element.after(errorBox(noticeOf(failure), options => saveFigures(options["figure-format"][0])));
    }
  }

  const figures = optionOf("figure-format").choices.map(format => button(
    format.toUpperCase(), () => saveFigures(format), { "data-file": format, "aria-label": `Figures as ${format}` }));
  const card = element(
    "section",
    { class: "card takeaway" },
    element("h2", {}, "Take it away"),
    saver("Download the report", "report", "primary"),
    row("Tables", saver("CSV", "csv"), saver("LaTeX", "latex"), saver("JSON", "json")),
    row("Figures", ...figures),
    work.element,
    saver("Save this study", "study"),
    element("p", { class: "help" }, "Drop it here with its data to come back to this answer."),
    commandBox("The same, as a command", command, "command"),
    element(
      "p",
      { class: "help" },
      `Run it in the folder that holds ${session.file.name}. `,
      session.settings.has("example")
        && button("Download that file", () => saveFile(session.file), { class: "link" })));
  return card;
}

/**
 * @param {string} label
 * @param {...HTMLElement} buttons
 */
function row(label, ...buttons) {
  return element("div", { class: "row", role: "group", "aria-label": label }, element("span", {}, label), ...buttons);
}

/**
 * @param {string} label
 * @param {string} command
 * @param {string} [id]
 */
export function commandBox(label, command, id) {
  // A line may end between words, but not at the hyphens of an option or a date.
  const words = command.split(/( )/)
    .map(word => (word.includes("-") && word.length < 24 ? element("span", { class: "whole" }, word) : word));
  const text = element("pre", { id, tabindex: 0 }, ...words);
  const copy = button("Copy", async () => {
    getSelection()?.selectAllChildren(text);
    copy.textContent = await navigator.clipboard.writeText(command).then(() => "Copied", () => "Selected");
  }, { class: "link", "aria-live": "polite" });
  return box("command", box("heading", element("span", { class: "label" }, label), copy), text);
}

/** @param {Download} download */
function save({ name, content }) {
  saveFile(new File([bytesOf(content)], name));
}
