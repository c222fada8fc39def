// The centre of an ellipsoid inscribed in version space. With A = diag(a) and q = sum a_i a_j y_i y_j K_ij:
//
//   maximise  D = r logdet(I + KA / (1 - r)) - q / 4g - g   subject to  y'a = 0, 0 <= a_i <= C w_i / K_ii
//
// and f(x) = sum a_i y_i K(x_i, x) / 2g + b. This is no quadratic programme, and no SVM. After Momma,
// Hatano and Nakayama (2010), "Ellipsoidal support vector machines". We depart from them as follows:
// - The printed coefficients of a step are wrong unless r is near 1; see working-set.ts.
// - Steps run on a working set, with second-order partners, and W is rebuilt after each set. So a
//   step's cost does not grow with the rows, and the cancellation in W does not build up.
// - g moves only once the pairs have settled, since moving it after every pair can freeze the fit far
//   from the optimum. See ascend.ts.
//
// Time grows with the rows times the square of the support vectors. Once that product passes two
// billion, a fit with no `maxIterations` is refused. With a very large C, or rows that hold next to
// no signal, the proximal steps of ascend.ts are slow and can run out of iterations.

import { defineSolver, type Problem } from "@maxmargin/core";
import { kernelFailure } from "../nearest/point-kernel.ts";
import { solveByWolfe } from "../nearest/proximity.ts";
import { HARD_MARGIN } from "../nearest/separator.ts";
import { ascend } from "./ascend.ts";
import { Ellipsoid, indefinite } from "./ellipsoid.ts";

/** The options of the solver `ellipsoidal`. */
export interface EllipsoidalOptions {
  /** The weight of the ellipsoid's volume against its roundness: the paper's `r`. */
  volume?: number;
  /** Whether every row must lie on its own side. */
  hardMargin: boolean;
}

/** Trains a classifier near the Bayes point, whose margin varies from row to row. */
export const ellipsoidal = defineSolver<EllipsoidalOptions>({
  name: "ellipsoidal",
  description: "The centre of an ellipsoid in version space; for up to about two thousand rows.",
  capabilities: {
    formulations: ["c-svc"],
    losses: ["hinge"],
    biases: ["free"],
    kernels: "any",
    exact: false,
    weights: true,
    warmStart: false,
  },
  options: {
    volume: {
      description: "The weight of volume against roundness. Default: 0.5, or 0.999999 if hard.",
      type: "number",
      exclusiveMinimum: 0,
      exclusiveMaximum: 1,
    },
    hardMargin: HARD_MARGIN,
  },
  ignores: ({ hardMargin }) => (hardMargin ? ["C"] : []),

  async solve(problem, context, { hardMargin, volume = hardMargin ? 1 - 1e-6 : 0.5 }) {
    if (hardMargin) {
      // If the classes overlap, D is unbounded but grows too slowly to tell.
      const quiet = { ...context, maxIterations: undefined, progress() {} };
      const separator = await solveByWolfe(problem, quiet, { hardMargin });
      if (separator.stop === "not-separable") return separator;
    }
    const matrix = await context.kernelMatrix("float64");
    const state = new Ellipsoid(problem, matrix, context, volume);
    setBounds(state, hardMargin ? { ...problem, C: Infinity } : problem);
    const ending = await ascend(state, context, !hardMargin);
    const { selection } = state.workspace;
    const bias = (selection.extreme(state, 1) + selection.extreme(state, -1)) / 2;
    const found = { shape: "dual", coefficients: state.coefficients, bias } as const;
    return { ...ending, function: found, objective: -state.dual };
  },
});

/** Gives each row the bound `C w / K_ii`, on the side of its label. */
export function setBounds(state: Ellipsoid, { C, weights, targets }: Problem): void {
  for (const [row, length] of state.matrix.diagonal().entries()) {
    if (!Number.isFinite(length)) throw kernelFailure();
    if (length < 0) throw indefinite();
    (targets[row] > 0 ? state.upper : state.lower)[row] =
      (targets[row] * C * weights[row]) / length;
  }
}
