/**
 * What solvers are made of. Every built-in solver is written with these and the main entry alone.
 *
 * @module @maxmargin/core/kit
 */

export { firstNonFinite } from "../base/input.ts";
export {
  columnOf,
  lowerBound,
  matrixOfRows,
  range,
  rowStart,
  rowsOf,
  toDense,
  transpose,
} from "../base/matrix.ts";
export { pick, pickIndices, place } from "../base/pick.ts";
export { allPoints, combinePoints, copyPoints, storedValues, usedColumns } from "../base/points.ts";
export { createRandom } from "../base/random.ts";
export { dot, norm, profileOf, sum } from "../base/statistics.ts";
export { toWeights } from "../base/weights.ts";
export { COST } from "../compute/costs.ts";
export { kernelValue } from "../compute/kernels/pairwise.ts";
export { float32Error, isFloat32Enough } from "../compute/kernels/precision.ts";
export { gatherPoints, readRows, reduceNumbers, writeRows } from "../compute/parallel/messages.ts";
export { checkOptionNames, checkValue } from "../compute/plugins/options.ts";
export { batchRoutines } from "../compute/routines/batches.ts";
export { inPieces, type Steps, withBreaks } from "../compute/work/pacer.ts";
export { isScalarKernel } from "../contracts/kernel.ts";
export type { BatchRoutines } from "../contracts/routines/batches.ts";
export { COORDINATE, type LinearDual } from "../contracts/routines/coordinates.ts";
export { packedLength } from "../contracts/routines/matrices.ts";
export type { GainRule } from "../contracts/routines/pairs.ts";
export { PANEL_ROWS, type PanelQuery, type Panels } from "../contracts/routines/panels.ts";
export { MIN_CURVATURE, type Subproblem } from "../contracts/routines/subproblem.ts";
export { type Direction, sliceVariables } from "../contracts/variables.ts";
export { CachedKernel, type CacheSize } from "./cached-kernel.ts";
export { Cholesky } from "./cholesky.ts";
export { type ComputedKernel, type Distances, distancesIn, projectionOf } from "./distances.ts";
export { type Dual, toDual } from "./dual.ts";
export { readSolution, rowCoefficients } from "./dual-solution.ts";
export { gapOf, groupsOf, largestGap } from "./gap.ts";
export {
  type IncompleteCholeskyInput,
  incompleteCholesky,
  type LowRankFactor,
  lowRankArrays,
} from "./incomplete-cholesky.ts";
export { nearestNodes } from "./nearest.ts";
export { activePositions } from "./shrinking.ts";
export { capabilitiesOf, largestNu, worstStop } from "./solutions.ts";
export { withScaledTolerance } from "./tolerance.ts";
export { valuesAt } from "./values.ts";
export { allocate, bytesOf, type Room, room, type WorkArrays } from "./work-arrays.ts";
