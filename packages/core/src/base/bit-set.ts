/** A set of whole numbers below a bound, which gives a few of them back in order sooner than a sort. */
export class BitSet {
  readonly #words: Int32Array;
  /** A bit for each word that is not zero. */
  readonly #summary: Int32Array;

  constructor(bound: number) {
    this.#words = new Int32Array(Math.ceil(bound / 32));
    this.#summary = new Int32Array(Math.ceil(bound / 1024));
  }

  add(member: number): void {
    this.#words[member >> 5] |= 1 << member;
    this.#summary[member >> 10] |= 1 << (member >> 5);
  }

  /** Empties the set into `out`, rising, and returns how many members there were. */
  drain(out: Int32Array): number {
    const [words, summary] = [this.#words, this.#summary];
    let count = 0;
    for (let group = 0; group < summary.length; group++) {
      for (let marks = summary[group]; marks !== 0; marks &= marks - 1) {
        const word = 32 * group + lowestBit(marks);
        for (let bits = words[word]; bits !== 0; bits &= bits - 1)
          out[count++] = 32 * word + lowestBit(bits);
        words[word] = 0;
      }
      summary[group] = 0;
    }
    return count;
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
