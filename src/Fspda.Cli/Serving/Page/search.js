/**
 * Finds names that hold some text, whatever its case and accents: an equal name first, then those that begin with it.
 * @param {string[]} names
 * @returns {(text: string) => string[]}
 */
export function searcher(names) {
  const plain = names.map(plainOf);
  return text => {
    const wanted = plainOf(text.trim());
    /** @type {string[][]} */
    const ranks = [[], [], []];
    plain.forEach((name, at) => {
      const found = name.indexOf(wanted);
      if (found >= 0) {
        ranks[name === wanted ? 0 : found === 0 ? 1 : 2].push(names[at]);
      }
    });
    return ranks.flat();
  };
}

/**
 * Where a typed period is among a panel's, or -1. This only places marks: fspda itself reads many more spellings.
 * @param {string} typed
 * @param {string[]} periods
 */
export function placeOf(typed, periods) {
  // "2019 q3" is 2019Q3 and "2024/01/31" is 2024-01-31, but a plain number keeps its point and its sign.
  const bare = (/** @type {string} */ text) => text.toUpperCase().replace(/(?<=\d{4}.*)[\s/-]/g, "");
  const wanted = bare(typed);
  const exact = periods.indexOf(typed);
  return exact >= 0 || !typed ? exact : periods.findIndex(period => bare(period) === wanted);
}

/** @param {string} text */
function plainOf(text) {
  return text.normalize("NFD").replace(/\p{Diacritic}/gu, "").toLowerCase();
}
