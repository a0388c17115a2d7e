/** @import { Look } from "./fields.js" */
/** @import { Settings } from "./settings.js" */
import { button, element, fill } from "./dom.js";
import { frame, textInput } from "./fields.js";
import { inWords, readingsOf, SHARES } from "./numbers.js";
import { optionOf } from "./server.js";

/**
 * One number or several, typed in any usual way, with how each was read beneath. What cannot be read is kept as it was
 * typed, so that it stops the answer and no earlier value stands in for it.
 * @param {Settings} settings
 * @param {string} name
 * @param {Look} look
 */
export function numberField(settings, name, look) {
  const isSeveral = optionOf(name, look.command).takes === "several";
  const isShare = SHARES.includes(name);
  const input = textInput(look);
  const reading = element("p", { class: "read-as", role: "status" });
  const texts = () => (isSeveral ? input.value.split(/[\s,;]+/) : [input.value.trim()]).filter(Boolean);
  const typed = () => texts().map(text => readingsOf(text, isShare)[0] ?? text);

  function showReading() {
    const all = texts().map(text => readingsOf(text, isShare));
    const other = !isSeveral && all[0]?.[1];
    const said = all.some(readings => readings.length === 0)
      ? "This is not read as a number."
      : all.length > 0 && `Read as ${all.map(([first]) => inWords(first, isShare)).join(", ")}. `;
    fill(reading, said, other && button(`I meant ${other}`, () => {
      // A fourth decimal cannot pass for a group of thousands.
      input.value = other.includes(".") ? other.padEnd(other.indexOf(".") + 5, "0") : other;
      input.focus();
      take();
    }, { class: "link" }));
  }

  function take() {
    settings.set(name, typed());
    showReading();
  }

  input.addEventListener("input", take);
  settings.follow(input, [name], () => {
    if (JSON.stringify(typed()) !== JSON.stringify(settings.all(name))) {
      input.value = settings.all(name).join(" ");
      showReading();
    }
  });
  const made = frame(name, input, look);
  input.after(reading);
  return made;
}
