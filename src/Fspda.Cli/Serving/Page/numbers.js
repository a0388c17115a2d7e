// Numbers as people type them. Each becomes the plain spelling that a command takes, which its field shows.

/** The options that are a share of 1, and so may be typed as a per cent. */
export const SHARES = ["level", "power", "max-share"];

const SIZES = new Map([["k", 3], ["thousand", 3], ["m", 6], ["mn", 6], ["million", 6], ["bn", 9], ["billion", 9]]);
const CURRENCY = /\p{Sc}|\b(?:usd|eur|gbp|chf|cad|aud|jpy|cny|inr|sek|nok|dkk|pln|kr)\b/gu;

/**
 * Whether a text is a plain number already.
 * @param {string} text
 * @param {string} type "whole" or "number".
 */
export function isNumber(text, type) {
  return (type === "whole" ? /^-?\d+$/ : /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i).test(text);
}

/**
 * What a text may mean, the likeliest first; nothing if it is no number.
 * @param {string} typed
 * @param {boolean} isShare Whether 95 and 95% mean 0.95.
 */
export function readingsOf(typed, isShare) {
  const bare = typed.toLowerCase().replace(CURRENCY, "").replace(/[−–]/, "-").trim();
  const [, sign, digits, power = "0", word] =
    /^([+-]?)\s*([\d.,][\d.,'’_\s]*?)(?:e([+-]?\d+))?\s*(%|per ?cent|[a-z]*)$/.exec(bare) ?? [];
  const isPerCent = /^(%|per ?cent)$/.test(word);
  if (!digits || (isPerCent ? !isShare : word && !SIZES.has(word))) {
    return [];
  }

  return plainsOf(digits, isShare || word !== "").map(plain => {
    const shift = isPerCent || (isShare && Number(`${plain}e${power}`) > 1) ? -2 : SIZES.get(word) ?? 0;
    const text = `${sign === "-" ? "-" : ""}${plain}`;

    // A long seed has more digits than a number here can hold.
    return shift === 0 && power === "0" && /^[1-9]\d*$/.test(plain)
      ? text
      : String(Number(`${text}e${Number(power) + shift}`));
  }).filter(text => isNumber(text, "number"));
}

/**
 * A plain number so that it cannot be taken for another: "20000 (20 thousand)", "0.95 (95%)".
 * @param {string} plain
 * @param {boolean} isShare
 */
export function inWords(plain, isShare) {
  const number = Number(plain);
  const words = isShare
    ? number.toLocaleString("en-US", { style: "percent", maximumFractionDigits: 6 })
    : number.toLocaleString("en-US", { notation: "compact", compactDisplay: "long", maximumSignificantDigits: 6 });
  return isShare || Math.abs(number) >= 1000 ? `${plain} (${words})` : plain;
}

/**
 * Digits with their marks, as numbers with at most a decimal point.
 * @param {string} digits
 * @param {boolean} isSmall Whether a lone mark is surely the decimal one.
 */
function plainsOf(digits, isSmall) {
  const [, whole = "", mark = "", decimals = ""] = /^(.*)([.,])(\d*)$/.exec(digits) ?? [];
  const asWhole = ungrouped(digits);
  const asDecimal = mark && !whole.includes(mark) && (whole || decimals) ? ungrouped(whole || "0") : undefined;
  const readings = [asWhole, asDecimal && `${asDecimal}.${decimals || "0"}`].flatMap(reading => reading || []);

  // Of 1,250 and 1.250, the comma more often parts thousands and the point decimals. But nobody writes 20 as 20.000.
  const isDecimal = mark === "." && decimals !== "000";
  return isSmall ? readings.slice(-1) : isDecimal ? readings.reverse() : readings;
}

/** @param {string} digits Bare, or in threes, or in India's twos and a three, with one kind of mark between. */
function ungrouped(digits) {
  return /^(\d+|[1-9]\d{0,2}(\D)(\d{3}\2)*\d{3}|[1-9]\d?,(\d\d,)+\d{3})$/.test(digits)
    ? digits.replace(/\D/g, "")
    : undefined;
}
