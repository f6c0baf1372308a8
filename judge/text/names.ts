// Comparing the names of people and rounds.

/** Equal for two names that differ only in letter case, or in how Unicode spells an accent. */
export const nameKey = (name: string): string => name.normalize().toLowerCase();

/** Letters that Unicode does not decompose, and that people type plainly. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
  "’": "'",
};

function plainLetters(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^ -~]/gu, (letter) => (/\p{M}/u.test(letter) ? "" : (PLAIN[letter] ?? letter)));
}

/** Makes the test of whether a name holds each word of `typed`, in any order, in any case and whatever its accents. */
export function nameMatcher(typed = ""): (name: string) => boolean {
  const words = plainLetters(typed).split(/[\s,]+/);
  return (name) => {
    const plain = plainLetters(name);
    return words.every((word) => plain.includes(word));
  };
}
