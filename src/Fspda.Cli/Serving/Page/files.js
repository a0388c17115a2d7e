// Files that come from the user, and go to the user.
import { element } from "./dom.js";
import { catalogue, Refusal } from "./server.js";

const UNREADABLE = {
  code: "unreadable-file",
  message: "The browser could not open that. Give a file, not a folder, and close it in any program that locks it.",
  remedies: [],
};

/**
 * A copy, so that every answer is of the same bytes even if the file changes on the disk.
 * @param {File} file
 */
export async function copyOf(file) {
  if (file.size > catalogue.fileBytes) {
    throw new Refusal(catalogue.fileTooLarge);
  }
  return new File([await file.arrayBuffer().catch(() => Promise.reject(new Refusal(UNREADABLE)))], file.name);
}

/** @param {File} file */
export async function checksumOf(file) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()));
  return [...digest].map(byte => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {File} file */
export function saveFile(file) {
  const MINUTE = 60_000;
  const address = URL.createObjectURL(file);
  element("a", { href: address, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(address), MINUTE);
}
