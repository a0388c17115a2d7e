// What the browser keeps, so that a reload loses nothing. The choices are in the tab's own storage, which ends with it.
// Files are too large for that, so they are in a database that outlives the tab, encrypted with a key that does not.
/** @import { Options } from "./server.js" */
/** @import { Session } from "./session.js" */

/** @typedef {{ id: string, name: string, key: number[] }} Ticket Where a file is, and what opens it. */
/** @typedef {{ choices: Options, data: Ticket, attachments: [string, Ticket][] }} Kept */

const NAME = "fspda";
const WEEK = 7 * 24 * 60 * 60 * 1000;

/** Each key encrypts one file once, so the nonce need not vary. */
const CIPHER = { name: "AES-GCM", iv: new Uint8Array(12) };

/** @type {WeakMap<File, Ticket>} */
const tickets = new WeakMap();

/** @type {Promise<unknown>} Changes to the database are made in turn. */
let writing = Promise.resolve();

/**
 * Resolves once all is stored, and fails if the browser has no room or allows no storage.
 * @param {Session} session
 */
export async function keep({ settings, file, attachments }) {
  const before = ticketsOf(recalled());

  /** @type {Kept} */
  const kept = {
    choices: settings.everything,
    data: ticketFor(file),
    attachments: [...attachments].map(([name, attached]) => [name, ticketFor(attached)]),
  };
  sessionStorage.setItem(NAME, JSON.stringify(kept));
  drop(before.filter(old => !ticketsOf(kept).some(ticket => ticket.id === old.id)));
  await writing;
}

/** What this tab had before a reload. A file that the browser has since discarded is absent. */
export async function recall() {
  const kept = recalled();

  // An id begins with its time. Whatever is this old was left by a tab that has closed.
  change(files => files.delete(IDBKeyRange.upperBound(String(Date.now() - WEEK)))).catch(() => {});
  if (!kept) {
    return undefined;
  }

  const [file, ...others] = await Promise.all(ticketsOf(kept).map(ticket => fileOf(ticket).catch(() => undefined)));
  const attachments = new Map(kept.attachments.flatMap(([name], at) => (others[at] ? [[name, others[at]]] : [])));
  return { choices: kept.choices, name: kept.data.name, file, attachments };
}

export async function forget() {
  drop(ticketsOf(recalled()));
  sessionStorage.removeItem(NAME);
  await writing;
}

/** @returns {Kept | null} */
function recalled() {
  try {
    return JSON.parse(sessionStorage.getItem(NAME) ?? "null");
  } catch {
    return null;
  }
}

/** @param {Kept | null} kept */
function ticketsOf(kept) {
  return kept ? [kept.data, ...kept.attachments.map(([, ticket]) => ticket)] : [];
}

/** @param {Ticket[]} old */
function drop(old) {
  const dropping = () => Promise.all(old.map(({ id }) => change(files => files.delete(id))));
  writing = old.length > 0 ? writing.finally(dropping) : writing;
}

/**
 * Stores a file the first time that it is seen.
 * @param {File} file
 */
function ticketFor(file) {
  const known = tickets.get(file);
  if (known) {
    return known;
  }

  const key = [...crypto.getRandomValues(new Uint8Array(32))];
  const ticket = { id: `${Date.now()} ${crypto.randomUUID()}`, name: file.name, key };
  tickets.set(file, ticket);
  writing = writing.catch(() => {}).then(async () => {
    const sealed = await crypto.subtle.encrypt(CIPHER, await keyOf(ticket), await file.arrayBuffer());
    await change(files => files.put(sealed, ticket.id));
  });
  return ticket;
}

/** @param {Ticket} ticket */
async function fileOf(ticket) {
  const sealed = /** @type {ArrayBuffer} */ (await change(files => files.get(ticket.id)));
  const file = new File([await crypto.subtle.decrypt(CIPHER, await keyOf(ticket), sealed)], ticket.name);
  tickets.set(file, ticket);
  return file;
}

/** @param {Ticket} ticket */
function keyOf({ key }) {
  return crypto.subtle.importKey("raw", new Uint8Array(key), CIPHER.name, false, ["encrypt", "decrypt"]);
}

/**
 * Does one thing in the database, and gives its result once it is on the disk.
 * @param {(files: IDBObjectStore) => IDBRequest} action
 * @returns {Promise<unknown>}
 */
async function change(action) {
  const opening = indexedDB.open(NAME);
  await new Promise((resolve, reject) => Object.assign(opening, {
    onupgradeneeded: () => opening.result.createObjectStore("files"), onsuccess: resolve, onerror: reject,
  }));
  try {
    const transaction = opening.result.transaction("files", "readwrite");
    const request = action(transaction.objectStore("files"));
    await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
    return request.result;
  } finally {
    opening.result.close();
  }
}
