import { button, element, newId } from "./dom.js";

/**
 * A row of tabs over one panel. The arrow keys move along it, and Enter or a click chooses, since each starts work.
 * @param {Record<string, string>} labels By key.
 * @param {HTMLElement} panel
 * @param {(key: string) => void} choose
 */
export function tabRow(labels, panel, choose) {
  Object.assign(panel, { id: newId(), role: "tabpanel" });
  const tabs = Object.entries(labels).map(([key, label]) =>
    button(label, () => choose(key), { id: `tab-${key}`, role: "tab", "aria-controls": panel.id }));
  const row = element("div", { class: "tabs", role: "tablist", "aria-label": "Questions" }, ...tabs);
  row.addEventListener("keydown", event => {
    const at = tabs.findIndex(tab => tab === event.target);
    const next = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) {
      event.preventDefault();
      tabs.at(next)?.focus();
    }
  });

  /** @param {string} key */
  function select(key) {
    for (const tab of tabs) {
      const isChosen = tab.id === `tab-${key}`;
      Object.assign(tab, { ariaSelected: String(isChosen), tabIndex: isChosen ? 0 : -1 });
    }
    panel.setAttribute("aria-labelledby", `tab-${key}`);
  }

  return { element: row, select, focus: () => tabs.find(tab => tab.tabIndex === 0)?.focus() };
}
