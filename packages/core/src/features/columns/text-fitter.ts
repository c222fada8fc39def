// Recognises a column of text, and learns its terms.

import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { range } from "../../base/matrix.ts";
import { COST } from "../../compute/costs.ts";
import { checkOptions } from "../../compute/plugins/options.ts";
import { inPieces } from "../../compute/work/pacer.ts";
import type { TextOptions } from "../../contracts/options.ts";
import type { OptionSchemas } from "../../contracts/plugins.ts";
import { isMissing } from "./cells.ts";
import { isNamedForIdentity } from "./identifier.ts";
import type { ColumnFitter, Sample } from "./kind.ts";
import { SPARE_FEATURES } from "./spare.ts";
import { termLister, wordsIn } from "./terms.ts";
import { joinTerms, LONGEST_RUN, RARITY_UNIT, textOf } from "./text.ts";

const DEFAULTS: Required<TextOptions> = {
  words: true,
  pairs: true,
  minCharacters: 2,
  maxCharacters: 5,
  sublinear: true,
  idf: true,
  unitLength: true,
  maxTerms: 100_000,
  maxLength: 10_000,
};

// Counting takes in no new terms past this many. One that matters has come long before.
const MAX_COUNTED_TERMS = 2 ** 22;

const FLAG = { description: "On or off.", type: "boolean" } as const;
const COUNT = { description: "A count.", type: "integer", minimum: 1 } as const;
const SCHEMAS: OptionSchemas<TextOptions> = {
  words: FLAG,
  pairs: FLAG,
  minCharacters: { ...COUNT, maximum: LONGEST_RUN },
  maxCharacters: { ...COUNT, minimum: 0, maximum: LONGEST_RUN },
  sublinear: FLAG,
  idf: FLAG,
  unitLength: FLAG,
  maxTerms: { ...COUNT, maximum: MAX_COUNTED_TERMS },
  maxLength: { ...COUNT, maximum: 1_000_000 },
};

/** Checks the options of a column of text, and fills in the defaults. */
export function checkTextOptions(name: string, given: TextOptions): Required<TextOptions> {
  const owner = `The column ${describeValue(name)}`;
  const options = { ...DEFAULTS, ...checkOptions(owner, SCHEMAS, given) };
  const { words, pairs, minCharacters, maxCharacters } = options;
  if (maxCharacters > 0 ? minCharacters <= maxCharacters : words || pairs) return options;
  const fault =
    maxCharacters > 0 ? "has minCharacters above maxCharacters" : "has no kind of term left";
  throw new MaxMarginError("INVALID_OPTION", `${owner} ${fault}.`);
}

// A column is judged by this many cells, and a cell by its first characters.
const SAMPLED_CELLS = 2000;
const SAMPLED_LENGTH = 500;
// With fewer cells, a few categories are all different too.
const MIN_CELLS = 20;
// The mean number of words from which cells are sentences: if they are not written as names are, and in any case.
const FEW_WORDS = 2.5;
const MANY_WORDS = 8;
// Thai, Lao, Tibetan, Myanmar, Khmer, kana and Han have words of about two characters.
const UNSPACED = /[\u0E00-\u109F\u1780-\u17FF\u3040-\u9FFF]/;
const ONLY_LETTERS = /^[\p{L}\p{M}]+$/u;

/** How many words of letters some texts have, and how many of those begin with a capital. */
function countWords(texts: readonly string[]): { words: number; capitals: number } {
  let [words, capitals] = [0, 0];
  for (const piece of texts.flatMap((text) => text.slice(0, SAMPLED_LENGTH).split(/\s+/))) {
    const parts = wordsIn(piece);
    words += parts.filter((part) => UNSPACED.test(part)).length / 2;
    // A code, a path or a mail address is one piece of many parts, and counts once at most.
    const first = parts.find((part) => ONLY_LETTERS.test(part) && !UNSPACED.test(part));
    words += Number(first !== undefined);
    capitals += Number(first !== undefined && first[0] !== first[0].toLowerCase());
  }
  return { words, capitals };
}

/** Whether cells are sentences that seldom repeat. Names and codes are not, unless there is nothing else. */
function isProse({ table, column, weights }: Sample): boolean {
  const rows = range(table.rows).filter((row) => weights[row] > 0 && !isMissing(column.cells[row]));
  const step = Math.ceil(rows.length / SAMPLED_CELLS);
  const cells = Array.from(
    rows.filter((_, k) => k % step === 0),
    (row) => column.cells[row],
  );
  const texts = cells.filter((cell) => typeof cell === "string");
  const distinct = new Set(texts).size;
  if (2 * distinct <= cells.length) return false;
  if (table.columns.length === 1 && cells.length >= MIN_CELLS && distinct > 0.9 * cells.length)
    return true;
  const { words, capitals } = countWords(texts);
  const areNames = 2 * capitals > words || isNamedForIdentity(column.name);
  return words >= (areNames ? MANY_WORDS : FEW_WORDS) * cells.length;
}

export const textFitter: ColumnFitter = {
  recognises: () => false,
  claims: isProse,
  *fit(sample) {
    const { table, column, weights } = sample;
    const { name } = column;
    const { idf, maxTerms, ...rules } = checkTextOptions(name, sample.options);
    const ids = new Map<string, number>();
    // For each term: the weight of the rows that have it, and the last of those.
    const frequencies: number[] = [];
    const lastRows: number[] = [];
    const listTerms = termLister(rules, (term) => {
      const id = ids.get(term);
      if (id !== undefined || ids.size === MAX_COUNTED_TERMS) return id ?? -1;
      lastRows.push(-1);
      ids.set(term, frequencies.length);
      return frequencies.push(0) - 1;
    });
    let [total, overlong] = [0, 0];
    yield* inPieces(table.rows, COST.message, (start, end) => {
      for (let row = start; row < end; row++) {
        if (weights[row] === 0) continue;
        const text = textOf(sample, row);
        total += weights[row];
        overlong += Number(text.length > rules.maxLength);
        for (const id of listTerms(text)) {
          if (id < 0 || lastRows[id] === row) continue;
          lastRows[id] = row;
          frequencies[id] += weights[row];
        }
      }
    });
    if (ids.size === 0) return "has no terms";
    if (overlong > 0) {
      sample.notice(
        `In ${overlong} of the rows, ${describeValue(name)} is longer than ${rules.maxLength} characters, and only those are read. The column's option maxLength sets that.`,
      );
    }
    // The commonest come first, so that the features which most rows have lie together in memory.
    const kept = [...range(ids.size)]
      .sort((a, b) => frequencies[b] - frequencies[a])
      .slice(0, maxTerms);
    const terms = [...ids.keys()];
    // As in scikit-learn: as if one more row had every term, and with 1 added so that none is lost.
    const rarityOf = (frequency: number): number =>
      Math.min(
        255,
        Math.round(RARITY_UNIT * (1 + (idf ? Math.log((1 + total) / (1 + frequency)) : 0))),
      );
    return {
      kind: "text",
      name,
      ...rules,
      terms: joinTerms(kept.map((id) => terms[id])),
      rarities: Uint8Array.from(kept, (id) => rarityOf(frequencies[id])),
      otherRarity: rarityOf(0),
      ...(sample.isOpen && { spare: SPARE_FEATURES.text }),
    };
  },
};
