// All that the page asks of fspda. The C# files one folder up write these shapes.

/** @typedef {Record<string, string[]>} Options Values by the command's option names. A switch has none. */
/** @typedef {{ label: string, options: Options }} Remedy */

/**
 * @typedef {object} Option
 * @property {string} label
 * @property {string} help
 * @property {string} type Such as "whole", "name", "period" or "path".
 * @property {"nothing" | "one" | "several"} takes
 * @property {string} placeholder What a value stands for, such as UNIT or COL.
 * @property {string | null} usual Its default.
 * @property {string[]} choices
 */

/**
 * @typedef {object} Notice An error or a warning.
 * @property {string} code
 * @property {string} message
 * @property {Remedy[]} remedies
 * @property {string | null} [option] The option at fault.
 * @property {string | null} [column] The column at fault.
 * @property {string} [trace] For a bug, where it happened.
 */

/**
 * @typedef {object} Catalogue
 * @property {Record<string, { options: Record<string, Option> }>} commands
 * @property {number} fileBytes
 * @property {Notice} fileTooLarge
 * @property {{ treated: string, start: string, lift: number }} example
 */

/** @typedef {{ layout: string | null, columns: string[], contents: string[], rows: string[][] }} Preview */
/** @typedef {{ body: string, warnings: Notice[] }} Findings A part of the report, and the warnings in it. */

/**
 * @typedef {object} Series
 * @property {string | null} outcome
 * @property {string[]} units
 * @property {string[]} periods
 * @property {boolean} hasDates Whether a holiday could fall in a period.
 * @property {number[]} gaps How many each unit has.
 * @property {string} values Each unit's in turn, as 32-bit numbers in base 64.
 */

/** @typedef {{ column: string, values: string[], isNeeded: boolean }} Kind A column that tells rows apart. */

/**
 * @typedef {object} Reading
 * @property {Options} options Those that it was read with.
 * @property {Preview | null} preview
 * @property {Findings & Series} [panel]
 * @property {Notice} [error]
 * @property {Kind[] | null} [kinds]
 */

/** @typedef {{ name: string, content: string }} Download Its content is in base 64. */
/** @typedef {Findings & { command: string, files: Record<string, Download>, figures: object }} Answer */
/** @typedef {{ command: string, options: Options }} Request The same as a saved study's. */
/** @typedef {Request & Record<"data" | "sha256" | "otherVersion", string | null>} Saved */
/** @typedef {{ signal: AbortSignal, progress: (share: number) => void }} Watcher */

/** What fspda will not or cannot do, and why. */
export class Refusal extends Error {
  /** @param {Notice} notice */
  constructor(notice) {
    super(notice.message);
    this.notice = notice;
  }
}

/** @type {Notice} */
const UNREACHABLE = {
  code: "unreachable",
  message: `fspda does not answer. If it was stopped, run \`fspda serve --port ${location.port}\` and open the new `
    + "address in this tab, which still has your file and choices.",
  remedies: [],
};

/** @type {Catalogue} */
export const catalogue = await (await fetch("catalogue.json")).json();

/**
 * An option as a command has it; by default, as the first command that takes it does.
 * @param {string} name
 * @param {string} [command]
 */
export function optionOf(name, command = "inspect") {
  const takers = [catalogue.commands[command], ...Object.values(catalogue.commands)];
  return takers.flatMap(taker => taker.options[name] ?? [])[0];
}

export async function fetchExample() {
  const response = await fetch("example.csv").catch(() => null);
  if (!response?.ok) {
    throw new Refusal(UNREACHABLE);
  }
  return new File([await response.blob()], "sales.csv");
}

/**
 * Sends a request with its files, and gives the reply. Aborting the watcher's signal cancels the work.
 * @param {"read" | "locate" | "study" | "answer" | "paint"} route
 * @param {File} file
 * @param {Request} request
 * @param {Watcher} watcher
 * @param {Map<string, File>} attachments By the options that take them.
 * @returns {Promise<unknown>}
 */
export async function post(route, file, request, { signal, progress }, attachments = new Map()) {
  const further = Object.keys(request.options).flatMap(name => attachments.get(name) ?? []);
  const sizes = Object.fromEntries([...attachments].map(([name, { size }]) => [name, size]));
  const body = new Blob([JSON.stringify({ ...request, sizes, file: file.name }), "\n", ...further, file]);
  let error = UNREACHABLE;
  countPosts(1);
  try {
    for await (const line of linesOf(await fetch(route, { method: "POST", body, signal }))) {
      const message = JSON.parse(line);
      if (message.reply) {
        signal.throwIfAborted();
        return message.reply;
      }
      error = message.error ?? error;
      progress(message.progress ?? 0);
    }
  } catch {
    // A broken connection and a reply that is not ours both mean that fspda has gone.
  } finally {
    countPosts(-1);
  }
  signal.throwIfAborted();
  throw new Refusal(error);
}

let posts = 0;

/** @param {number} change In the number that await their replies, during which the pointer shows work. */
function countPosts(change) {
  posts += change;
  document.body.classList.toggle("asking", posts > 0);
}

/** @param {string} base64 */
export function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    bytes[at] = text.charCodeAt(at);
  }
  return bytes;
}

/** @param {Response} response */
async function* linesOf(response) {
  const reader = (response.body ?? new Blob().stream()).pipeThrough(new TextDecoderStream()).getReader();
  let begun = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [first, ...others] = chunk.value.split("\n");
    const lines = [begun + first, ...others];
    begun = lines.pop() ?? "";
    yield* lines;
  }
}
