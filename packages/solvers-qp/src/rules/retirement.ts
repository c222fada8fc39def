import type { PolicyView } from "@maxmargin/core";

// A variable that moved by less than this share of its value counts as settled.
const SETTLED_SHARE = 1e-3;

/** When variables stop being chosen. */
export interface RetirementRule {
  /** After this many selections, a variable retires once it is on a bound or has settled. */
  readonly minSelections: number;
  /** After this many selections, a variable retires in any case. */
  readonly maxSelections: number;
  /** Whether the variables that were chosen least often go first. */
  readonly takesTurns: boolean;
}

/** Counts how often each variable has been chosen, and knows which may be chosen again. */
export class Retirement {
  readonly #rule: RetirementRule;
  readonly #selections: Int32Array;
  readonly #isRetired: Uint8Array;
  #turn: number;
  #mostSelections = 0;
  #last: { id: number; value: number }[] = [];

  constructor(variables: number, rule: RetirementRule) {
    this.#rule = rule;
    this.#selections = new Int32Array(variables);
    this.#isRetired = new Uint8Array(variables);
    this.#turn = rule.takesTurns ? 1 : Infinity;
  }

  /** Whether a variable may be chosen. */
  allows(id: number): boolean {
    return this.#isRetired[id] === 0 && this.#selections[id] < this.#turn;
  }

  /** Lets in those chosen once more often, or all that are not retired. False if none was waiting. */
  nextTurn(forAll = false): boolean {
    if (this.#turn > this.#mostSelections) return false;
    this.#turn = 1 + (forAll ? this.#mostSelections : this.#turn);
    return true;
  }

  /** Notes a working set. */
  record({ ids, value }: PolicyView, positions: readonly number[]): void {
    this.#last = positions.map((at) => ({ id: ids[at], value: value[at] }));
    for (const { id } of this.#last) {
      this.#mostSelections = Math.max(this.#mostSelections, ++this.#selections[id]);
    }
  }

  /** Retires members of the last working set, now that it is solved. True if that moved nothing. */
  review(view: PolicyView): boolean {
    const { minSelections, maxSelections } = this.#rule;
    let isIdle = this.#last.length > 0;
    for (const { id, value: before } of this.#last) {
      const at = view.positionOf(id);
      // One that was shrunk away lies on a bound.
      const value = at < 0 ? Number.NaN : view.value[at];
      const isInside = value > view.lower[at] && value < view.upper[at];
      const isMoving = isInside && Math.abs(value - before) >= SETTLED_SHARE * Math.abs(value);
      if (
        this.#selections[id] >= (isMoving ? maxSelections : Math.min(minSelections, maxSelections))
      ) {
        this.#isRetired[id] = 1;
      }
      isIdle &&= value === before;
    }
    this.#last = [];
    return isIdle;
  }
}
