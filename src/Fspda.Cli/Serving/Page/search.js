/** @type {Record<string, string>} The letters whose marks Unicode does not count as accents. */
const PLAIN_LETTERS = {
  ł: "l", ø: "o", đ: "d", ð: "d", ħ: "h", ŧ: "t", ı: "i", ß: "ss", æ: "ae", œ: "oe", þ: "th", "’": "'",
};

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

/** @param {string} text */
export function plainOf(text) {
  const bare = text.normalize("NFD").replace(/\p{Diacritic}/gu, "").toLowerCase();
  return bare.replace(/[^ -~]/g, letter => PLAIN_LETTERS[letter] ?? letter);
}
