/** @import { Options } from "./server.js" */

/** The options that have been chosen. Fields, the chart and remedies all change them here, and follow them here. */
export class Settings {
  /** @type {Map<string, string[]>} */
  #values = new Map();

  /** @type {{ owner: Element, isNew: boolean, names: string[], listener: (changed: string[]) => void }[]} */
  #watchers = [];

  /** Called after any change. */
  onChange = () => {};

  /** @returns {Options} */
  get everything() {
    return Object.fromEntries(this.#values);
  }

  /** @param {string} name */
  has(name) {
    return this.#values.has(name);
  }

  /** @param {string} name */
  all(name) {
    return this.#values.get(name) ?? [];
  }

  /** @param {string} name */
  one(name) {
    return this.all(name)[0] ?? "";
  }

  /**
   * Those of the named options that are set, in that order.
   * @param {string[]} names
   * @returns {Options}
   */
  pick(names) {
    return Object.fromEntries(names.filter(name => this.has(name)).map(name => [name, this.all(name)]));
  }

  /**
   * Gives an option some values, or unsets it if there are none.
   * @param {string} name
   * @param {string[]} values
   */
  set(name, values) {
    this.update({ [name]: values.length > 0 ? values : null });
  }

  /** @param {Record<string, string[] | null>} changes Null unsets an option, and no values turn a switch on. */
  update(changes) {
    const changed = Object.keys(changes)
      .filter(name => JSON.stringify(changes[name]) !== JSON.stringify(this.#values.get(name) ?? null));
    for (const name of changed) {
      const values = changes[name];
      if (values) {
        this.#values.set(name, values);
      } else {
        this.#values.delete(name);
      }
    }

    if (changed.length > 0) {
      this.#watchers = this.#watchers.filter(({ owner, isNew }) => isNew || owner.isConnected);
      const concerned = this.#watchers.filter(({ names }) => changed.some(name => names.includes(name)));
      concerned.forEach(({ listener }) => listener(changed));
      this.onChange();
    }
  }

  /**
   * Calls back when any of some options changes, for as long as an element is in the page.
   * @param {Element} owner
   * @param {string[]} names
   * @param {(changed: string[]) => void} listener
   */
  watch(owner, names, listener) {
    // A field is made a moment before it is put in the page.
    const watcher = { owner, isNew: true, names, listener };
    this.#watchers.push(watcher);
    queueMicrotask(() => {
      watcher.isNew = false;
    });
  }

  /**
   * The same, and once now.
   * @param {Element} owner
   * @param {string[]} names
   * @param {() => void} listener
   */
  follow(owner, names, listener) {
    this.watch(owner, names, listener);
    listener();
  }
}
