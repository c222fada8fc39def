// Without rows to refit on, a model of text still knows which words follow which, and how often. Texts
// that are made up from that show which terms come together, as a word and its runs of characters do.

import type { Random, TextEncoding } from "@maxmargin/core";
import { RUN_MARK, termsOf } from "@maxmargin/core/internal";
import { lowerBound } from "@maxmargin/core/kit";
import { shareOfRows } from "./prune.ts";

const TEXTS = 12_000;
const MAX_WORDS = 30;

/** Words to draw from, each by its weight. */
class Urn {
  readonly #words: string[] = [];
  readonly #ends: number[] = [];
  total = 0;

  add(word: string, weight: number): void {
    this.#words.push(word);
    this.total += weight;
    this.#ends.push(this.total);
  }

  draw(random: Random): string {
    return this.#words[lowerBound(this.#ends, random.uniform() * this.total)];
  }
}

/** Chains of the column's pairs of words, as long as its texts were on average. There are none if it has no words. */
export function madeUpTexts(column: TextEncoding, random: Random): string[] {
  const words = new Urn();
  const followers = new Map<string, Urn>();
  for (const [id, term] of termsOf(column).entries()) {
    if (term[0] === RUN_MARK) continue;
    const [first, second] = term.split(" ");
    const urn = second === undefined ? words : (followers.get(first) ?? new Urn());
    urn.add(second ?? first, shareOfRows(column.rarities[id]));
    if (second !== undefined) followers.set(first, urn);
  }
  const length = Math.min(MAX_WORDS, Math.ceil(words.total));
  return Array.from({ length: length > 0 ? TEXTS : 0 }, () => {
    const chain = [words.draw(random)];
    while (chain.length < length)
      chain.push((followers.get(chain[chain.length - 1]) ?? words).draw(random));
    return chain.join(" ");
  });
}
