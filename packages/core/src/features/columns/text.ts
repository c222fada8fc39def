// Free text, as TF-IDF (Salton and Buckley, 1988): a term's feature is its count times its rarity.
// Words with their pairs, and runs of characters, are two groups that get equal shares of the length.
//
// Terms that the model does not know count towards the length too. So a text of strange words gets
// low scores, and dropping a rare term from the model changes no other feature.

import { BitSet } from "../../base/bit-set.ts";
import { badCell } from "../../base/table.ts";
import type { TextEncoding } from "../../contracts/model-data.ts";
import { isMissing, numberOf } from "./cells.ts";
import type { ColumnReader, ReadCell, Source } from "./kind.ts";
import { hashOf, isSpareCount } from "./spare.ts";
import { RUN_MARK, termLister } from "./terms.ts";

/** A rarity of this much is a factor of 1. */
export const RARITY_UNIT = 16;
/** The longest run of characters that may be a term. */
export const LONGEST_RUN = 10;

const LINE_FEED = 10;
// In a short message.
const USUAL_TERMS = 256;

/** The text of a cell. A missing one is empty, and "007" is "7", as a table's reader would have it. */
export function textOf({ table, column }: Source, row: number): string {
  const cell = column.cells[row];
  if (isMissing(cell)) return "";
  const number = numberOf(cell);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return `${number}`;
  if (typeof cell !== "object" && typeof cell !== "function") return String(cell);
  throw badCell(table, column, row, "is not text");
}

/** A column's terms, in the order of their features. */
export function termsOf({ terms }: Pick<TextEncoding, "terms">): string[] {
  return new TextDecoder().decode(terms).split("\n").slice(0, -1);
}

/** Undoes {@link termsOf}. */
export function joinTerms(terms: readonly string[]): Uint8Array {
  return new TextEncoder().encode(terms.map((term) => `${term}\n`).join(""));
}

type Write = (feature: number, value: number) => void;

/** Makes the function that writes a text's features. */
function weigherOf(fitted: TextEncoding): (text: string, write: Write) => void {
  const { rarities, otherRarity, spare = 0, sublinear } = fitted;
  const terms = termsOf(fitted);
  const known = terms.length;
  const ids = new Map<string, number>();
  // The group of each feature: 0 for words and pairs, and 1 for runs. Spare features take turns.
  const groups = new Uint8Array(known + spare);
  for (let id = 0; id < known; id++) {
    ids.set(terms[id], id);
    groups[id] = Number(terms[id][0] === RUN_MARK);
  }
  for (let id = known + 1; id < groups.length; id += 2) groups[id] = 1;

  /** A term with no feature gets `~group`. */
  function otherId(term: string): number {
    const group = Number(term[0] === RUN_MARK);
    return spare > 0 ? known + 2 * (hashOf(term) % (spare / 2)) + group : ~group;
  }

  const listTerms = termLister(fitted, (term) => ids.get(term) ?? otherId(term));
  const shares = Number(fitted.words || fitted.pairs) + Number(fitted.maxCharacters > 0);
  const values = new Float32Array(groups.length);
  const present = new BitSet(groups.length);
  let features = new Int32Array(0);

  return (text, write) => {
    const found = listTerms(text);
    if (features.length < found.length) features = new Int32Array(2 * found.length);
    const squares = [0, 0];
    for (let k = 0; k < found.length; k++) {
      const id = found[k];
      if (id < 0) squares[~id] += otherRarity * otherRarity;
      else if (values[id]++ === 0) present.add(id);
    }
    const count = present.drain(features);
    for (let k = 0; k < count; k++) {
      const id = features[k];
      // Rounding to float32 hides the last digit of the logarithm, in which engines differ.
      if (sublinear && values[id] > 1) values[id] = 1 + Math.log(values[id]);
      values[id] *= id < known ? rarities[id] : otherRarity;
      squares[groups[id]] += values[id] * values[id];
    }
    const lengths = squares.map((total) =>
      fitted.unitLength ? Math.sqrt(shares * total) : RARITY_UNIT,
    );
    for (let k = 0; k < count; k++) {
      const id = features[k];
      write(id, Math.fround(values[id] / lengths[groups[id]]));
      values[id] = 0;
    }
  };
}

const weighers = new WeakMap<TextEncoding, ReturnType<typeof weigherOf>>();

export const encodeText: ReadCell<TextEncoding> = (fitted, source, row, write) => {
  const weigh = weighers.get(fitted) ?? weigherOf(fitted);
  weighers.set(fitted, weigh);
  weigh(textOf(source, row), write);
};

function isWhole(value: unknown, least: number, most: number): boolean {
  return Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
}

function countLines(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) count += Number(bytes[at] === LINE_FEED);
  return count;
}

export const textReader: ColumnReader<TextEncoding> = {
  isMeasured: false,
  isValid: ({ terms, rarities, ...rest }) =>
    terms instanceof Uint8Array &&
    rarities instanceof Uint8Array &&
    countLines(terms) === rarities.length &&
    !rarities.includes(0) &&
    isWhole(rest.otherRarity, 1, 255) &&
    isWhole(rest.minCharacters, 1, LONGEST_RUN) &&
    isWhole(rest.maxCharacters, 0, LONGEST_RUN) &&
    isWhole(rest.maxLength, 1, Infinity) &&
    isSpareCount(rest.spare) &&
    [rest.words, rest.pairs, rest.sublinear, rest.unitLength].every(
      (flag) => typeof flag === "boolean",
    ),
  width: ({ rarities, spare = 0 }) => rarities.length + spare,
  values: () => USUAL_TERMS,
  read: encodeText,
};
