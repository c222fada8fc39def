// Cuts text into terms. Saved models depend on every rule here.
//
// Characters are told apart by fixed ranges, and never by `Intl`, a locale or a Unicode property,
// since those differ from one runtime to the next.

import type { TextEncoding } from "../../contracts/model-data.ts";

/** What decides which terms a text has. */
export type TermRules = Pick<
  TextEncoding,
  "words" | "pairs" | "minCharacters" | "maxCharacters" | "maxLength" | "plainWords"
>;

/** Begins a term that is a run of characters. Folded text has no tab. */
export const RUN_MARK = "\t";

// Each of these is a word by itself: punctuation, symbols, emoji, and the characters of the scripts
// that put no space between words (Thai, Lao, Tibetan, Myanmar, Khmer, kana and Han).
const ALONE =
  "!-/:-@[-`{-~\xA1-\xBF\xD7\xF7\u060C\u061B\u061F\u0964\u0965\u0E00-\u109F\u1780-\u17FF\u2010-\u2BFF\u2E00-\u9FFF\uF900-\uFAFF\u{1F000}-\u{1FAFF}\u{20000}-\u{3FFFF}";
const WORD = new RegExp(`[${ALONE}]|[^${ALONE}]+`, "gu");
// What lies between spaces and control characters.
const PIECE = /[!-~\xA1-\u2027\u202A-\uFFFF]+/g;
// An imported vocabulary was cut by Python, whose letters and digits are those of Unicode.
const PLAIN_WORD = /[\p{L}\p{N}_]{2,}/gu;
const NOT_ASCII = /[^\0-\x7F]/;
// Soft hyphens, joiners, marks of direction, the choice between two looks of an emoji, and the dot that İ leaves.
const UNSEEN = /[\xAD\u200B-\u200F\u202A-\u202E\u2060-\u2069\uFEFF]|\uFE0E|\uFE0F|(?<=i)\u0307/g;
const VARIANT = /[ςß‘’\uD800-\uDFFF]/gu;
const PLAIN_FORMS: Record<string, string> = { ς: "σ", ß: "ss", "‘": "'", "’": "'" };

// Most pieces are short words that come again and again, and the commonest come early.
// A longer one would keep its whole text alive.
const MAX_KNOWN_PIECES = 2 ** 15;
const MAX_KNOWN_LENGTH = 12;

/** Text in the form in which it is compared: letter case, width and ligatures do not count. */
function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const lower = text.normalize("NFKC").toLowerCase().replace(UNSEEN, "");
  // Half of a surrogate pair could not be stored in UTF-8.
  return lower.replace(VARIANT, (found) => PLAIN_FORMS[found] ?? "\uFFFD");
}

/** The words of a piece of text that has no space. */
export function wordsIn(piece: string): string[] {
  return piece.match(WORD) ?? [];
}

/** The runs of characters of a piece, with a space on either side of it. */
function runsIn(piece: string, { minCharacters, maxCharacters }: TermRules): string[] {
  const characters = [...` ${piece} `];
  const runs: string[] = [];
  for (let first = 0; first < characters.length; first++) {
    let run = RUN_MARK;
    const end = Math.min(characters.length, first + maxCharacters);
    for (let last = first; last < end; last++) {
      run += characters[last];
      if (last - first + 1 >= minCharacters) runs.push(run);
    }
  }
  return runs;
}

/** Makes the function that lists a text's terms, as often as they occur, by the numbers that `idOf` gives them. */
export function termLister(
  rules: TermRules,
  idOf: (term: string) => number,
): (text: string) => number[] {
  const known = new Map<string, { words: string[]; ids: number[] }>();

  function cut(piece: string): { words: string[]; ids: number[] } {
    const words = rules.plainWords ? [piece] : wordsIn(piece);
    const parts = {
      words,
      ids: [...(rules.words ? words : []), ...runsIn(piece, rules)].map(idOf),
    };
    if (piece.length <= MAX_KNOWN_LENGTH && known.size < MAX_KNOWN_PIECES) known.set(piece, parts);
    return parts;
  }

  return (text) => {
    const found: number[] = [];
    let previous = "";
    const pieces = rules.plainWords
      ? text.toLowerCase().match(PLAIN_WORD)
      : fold(text.slice(0, rules.maxLength)).match(PIECE);
    for (const piece of pieces ?? []) {
      const { words, ids } = known.get(piece) ?? cut(piece);
      for (let k = 0; k < ids.length; k++) found.push(ids[k]);
      for (let k = 0; rules.pairs && k < words.length; previous = words[k++]) {
        if (previous) found.push(idOf(`${previous} ${words[k]}`));
      }
    }
    return found;
  };
}
