// Polyak's nonlinear rescaling replaces a constraint c(x) >= 0 by psi(mu c(x)) / mu >= 0. psi is
// log(1 + t), continued below -1/2 by a parabola, so that x may leave the box.

const psi = (t: number): number => (t > -0.5 ? Math.log1p(t) : 0.5 - Math.LN2 - 2 * t * t);
const slope = (t: number): number => (t > -0.5 ? 1 / (1 + t) : -4 * t);
const bend = (t: number): number => (t > -0.5 ? 1 / (1 + t) ** 2 : 4);

// A multiplier only ever changes by a factor, so it could not come back from zero.
const LEAST_MULTIPLIER = 1e-14;

/** One side of the box, with a multiplier for each variable. */
export class RescaledBounds {
  readonly #bounds: Float64Array;
  readonly #sign: 1 | -1;
  readonly #multipliers: Float64Array;

  /** `sign` is 1 for lower bounds and -1 for upper ones. */
  constructor(bounds: Float64Array, sign: 1 | -1) {
    this.#bounds = bounds;
    this.#sign = sign;
    this.#multipliers = bounds.map(() => 1);
  }

  /** Adds this side's part of the gradient, and of the Hessian's diagonal. */
  addDerivatives(
    x: Float64Array,
    mu: number,
    gradient: Float64Array,
    diagonal: Float64Array,
  ): void {
    for (let k = 0; k < x.length; k++) {
      const t = mu * this.#slack(x, k);
      gradient[k] -= this.#sign * this.#multipliers[k] * slope(t);
      diagonal[k] += mu * this.#multipliers[k] * bend(t);
    }
  }

  /** How much this side's term rises from `x` to `x + length * direction`. */
  rise(x: Float64Array, mu: number, direction: Float64Array, length: number): number {
    let total = 0;
    for (let k = 0; k < x.length; k++) {
      const t = mu * this.#slack(x, k);
      const change = mu * this.#sign * length * direction[k];
      const isLogarithmic = t > -0.5 && t + change > -0.5;
      const gain = isLogarithmic ? Math.log1p(change / (1 + t)) : psi(t + change) - psi(t);
      total -= this.#multipliers[k] * gain;
    }
    return total / mu;
  }

  /** Updates the multipliers, and returns the worst breach of a bound or of complementarity. */
  update(x: Float64Array, mu: number): number {
    const multipliers = this.#multipliers;
    let worst = 0;
    for (let k = 0; k < x.length; k++) {
      const slack = this.#slack(x, k);
      multipliers[k] = Math.max(LEAST_MULTIPLIER, multipliers[k] * slope(mu * slack));
      worst = Math.max(worst, Math.abs(Math.min(slack, multipliers[k])));
    }
    return worst;
  }

  /** Puts on its bound each variable that is nearer to it than its multiplier is to zero. */
  snap(x: Float64Array, within: number): void {
    for (let k = 0; k < x.length; k++) {
      if (this.#slack(x, k) < Math.min(within, this.#multipliers[k])) x[k] = this.#bounds[k];
    }
  }

  #slack(x: Float64Array, k: number): number {
    return this.#sign * (x[k] - this.#bounds[k]);
  }
}
