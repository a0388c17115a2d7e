// Builds elements. Text only ever becomes a text node, so a name from a file cannot turn into markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined>} attributes False and undefined are left out.
 * @param {...Child} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) {
      made.setAttribute(name, value === true ? "" : String(value));
    }
  }
  return fill(made, ...children);
}

/**
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {...Child} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap(child => child || []));
  return parent;
}

/**
 * @param {string} className
 * @param {...Child} children
 */
export function box(className, ...children) {
  return element("div", { class: className || undefined }, ...children);
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Record<string, string | boolean | undefined>} attributes
 */
export function button(label, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/**
 * @param {string} summary
 * @param {...Child} children
 */
export function fold(summary, ...children) {
  return element("details", {}, element("summary", {}, summary), ...children);
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

let ids = 0;

export function newId() {
  ids += 1;
  return `part-${ids}`;
}

/** @param {number} number */
export function counted(number) {
  return number.toLocaleString("en-US");
}
