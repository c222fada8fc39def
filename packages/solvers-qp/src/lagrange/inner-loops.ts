// Accelerated projected gradient loops. Each takes a step from v to z = clip(v - h gradient(v)), and
// then looks ahead from the last iterate x to v = x + reach (z - x). They differ in that reach.
//
//   fista     Beck and Teboulle (2009)
//   mfista    the same authors' monotone form, which refuses a z that is worse than x
//   restart   O'Donoghue and Candès (2015): the momentum is dropped when it points uphill
//   rada      Liang, Luo and Schönlieb (2022): each restart also damps all later momentum
//   greedy    the same authors: full momentum and a long step, shortened if the iterates diverge

/** What a step from `v` to `z` showed. */
interface Observation {
  /** The objective at `z` less that at `x`. */
  readonly rise: number;
  /** Whether `z - x` points against the gradient step. */
  readonly isUphill: boolean;
  /** The length of `z - x`. */
  readonly length: number;
}

/** One run of an inner loop. */
export interface Momentum {
  /** The step `h`, times the Lipschitz constant. */
  readonly stride: number;
  /** Whether a `z` that is worse than `x` is refused. */
  readonly isMonotone?: boolean;
  /** How far to look ahead after a step. */
  reach(seen: Observation): number;
}

/** The names of the inner loops. */
export type InnerLoop = "fista" | "mfista" | "restart" | "rada" | "greedy";

const RADA_DAMPING = 0.99;
const GREEDY_STRIDE = 1.3;
const GREEDY_DECAY = 0.96;

/** Nesterov's sequence `t`. */
class Sequence {
  t = 1;
  growth = 4;

  /** Moves on, and gives the reach after a step that was accepted or refused. */
  advance(isAccepted = true): number {
    const { t } = this;
    this.t = (1 + Math.sqrt(1 + this.growth * t * t)) / 2;
    return isAccepted ? 1 + (t - 1) / this.t : t / this.t;
  }
}

/** Begins a run of each inner loop. */
export const INNER_LOOPS: Record<InnerLoop, () => Momentum> = {
  fista() {
    const sequence = new Sequence();
    return { stride: 1, reach: () => sequence.advance() };
  },

  mfista() {
    const sequence = new Sequence();
    return { stride: 1, isMonotone: true, reach: ({ rise }) => sequence.advance(rise <= 0) };
  },

  restart() {
    const sequence = new Sequence();
    return {
      stride: 1,
      reach({ isUphill }) {
        if (isUphill) sequence.t = 1;
        return sequence.advance();
      },
    };
  },

  rada() {
    const sequence = new Sequence();
    return {
      stride: 1,
      reach({ isUphill }) {
        if (!isUphill) return sequence.advance();
        sequence.growth *= RADA_DAMPING;
        return 1;
      },
    };
  },

  greedy() {
    let firstLength: number | undefined;
    const momentum = {
      stride: GREEDY_STRIDE,
      reach({ isUphill, length }: Observation) {
        if (length >= (firstLength ?? Infinity)) {
          momentum.stride = Math.max(1, GREEDY_DECAY * momentum.stride);
        }
        firstLength ??= length;
        return isUphill ? 1 : 2;
      },
    };
    return momentum;
  },
};
