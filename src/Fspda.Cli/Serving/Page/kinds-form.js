/** @import { Apply } from "./notices.js" */
/** @import { Kind } from "./server.js" */
import { box, element, newId } from "./dom.js";

/**
 * Asks which rows count, where a unit has several for one period. Nothing is chosen beforehand, since each choice
 * measures something else.
 * @param {Kind[]} kinds
 * @param {Apply} apply
 */
export function kindsForm(kinds, apply) {
  const wholes = { all: "All of them, combined", each: "Each, with an answer of its own" };
  const lists = kinds.map(({ column, values }) => listOf(column, {
    "": "Choose…",
    ...wholes,
    ...Object.fromEntries(values.map(value => [`=${value}`, `Only ${value}`])),
  }));
  const how = listOf("Combine them by", { sum: "adding them up", mean: "averaging them" });
  const chosen = (/** @type {number} */ at) => lists[at].list.value;
  const combines = () => kinds.some(({ isNeeded }, at) => chosen(at) === "each" || (isNeeded && chosen(at) === "all"));
  const form = element(
    "form",
    { class: "kinds card", tabindex: -1 },
    element("h2", {}, "Which rows count?"),
    element("p", {}, "A unit has several rows for one period. Keep one kind of row, or combine the kinds."),
    box("many", ...lists.map(({ field }) => field), how.field),
    element("button", { class: "primary" }, "Use these rows"));

  how.field.hidden = true;
  form.addEventListener("change", () => {
    how.field.hidden = !combines();
    const apart = lists.filter(({ list }) => list.value === "each");
    lists.forEach(one => one.list.setCustomValidity(apart.indexOf(one) > 0 ? "Only one column can have this." : ""));
  });
  form.addEventListener("submit", event => {
    event.preventDefault();
    const where = kinds.flatMap(({ column }, at) => (chosen(at).startsWith("=") ? [column + chosen(at)] : []));
    const each = kinds.filter((_, at) => chosen(at) === "each").map(({ column }) => column);
    apply({
      ...where.length > 0 && { where },
      ...each.length > 0 && { each },
      ...combines() && { aggregate: [how.list.value] },
    });
  });
  return form;
}

/**
 * @param {string} label
 * @param {Record<string, string>} choices Their labels by value.
 */
function listOf(label, choices) {
  const options = Object.entries(choices).map(([value, text]) => element("option", { value }, text));
  const list = element("select", { id: newId(), name: label, required: true }, ...options);
  return { list, field: box("field", element("label", { for: list.id }, label), list) };
}
