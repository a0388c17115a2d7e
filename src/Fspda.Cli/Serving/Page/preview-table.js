/** @import { Preview } from "./server.js" */
/** @import { Settings } from "./settings.js" */
import { counted, element } from "./dom.js";
import { ROLES } from "./questions.js";
import { optionOf } from "./server.js";

/**
 * The file's first rows, with the chosen columns marked.
 * @param {Preview} preview
 * @param {Settings} settings
 */
export function previewTable({ columns, contents, rows }, settings) {
  const shown = columns.slice(0, rows[0]?.length ?? 0);
  const roles = shown.map(column => ROLES.find(role => settings.all(role).includes(column)));
  const classes = shown.map((_, at) => `${contents[at] === "numbers" ? "n" : ""} ${roles[at] ? "used" : ""}`);
  const headings = shown.map((column, at) => {
    const role = roles[at];
    return element("th", { class: classes[at] }, role && element("small", {}, optionOf(role).label), column);
  });
  const lines = rows.map(row =>
    element("tr", {}, ...row.map((cell, at) => element("td", { class: classes[at] }, cell))));
  const table =
    element("table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...lines));
  return element(
    "section",
    {},
    element("h2", {}, "The first rows"),
    element("div", { class: "preview", tabindex: 0, role: "group", "aria-label": "The first rows" }, table),
    shown.length < columns.length
      && element("p", { class: "note" }, `The first ${shown.length} of ${counted(columns.length)} columns.`));
}
