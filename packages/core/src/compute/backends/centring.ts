// A backend forms a distance as |x|² + |z|² - 2 x.z, or from rows that it has rounded to float32.
// Either loses the digits that matter when the rows lie far from the origin. A distance does not
// depend on the origin, so every backend is given such rows shifted.

import { type Matrix, matrixOfRows, rowReader } from "../../base/matrix.ts";
import { allPoints, type Points } from "../../base/points.ts";
import type { Awaitable, Backend, KernelEvaluator } from "../../contracts/backend.ts";
import type { Communicator } from "../../contracts/communicator.ts";
import { isDistanceKernel, type Kernel } from "../../contracts/kernel.ts";
import type { Scaling } from "../../contracts/model-data.ts";
import { partsOf } from "../kernels/combination.ts";
import { float32Error } from "../kernels/precision.ts";
import { shiftToOrigin } from "../work/origin.ts";
import { applyScaling } from "../work/scaling.ts";
import { combinedEvaluator } from "./combining.ts";

/** A matrix less a shift. */
interface Centred {
  readonly shift: Scaling;
  readonly matrix: Matrix;
}

/** Shifts a matrix, or gives `undefined` if it needs no shift. */
type Centre = (data: Matrix) => Centred | undefined;

function shifted(data: Matrix, shift: Scaling | undefined): Centred | undefined {
  return shift && { shift, matrix: applyScaling(shift, data) };
}

// Matrices never change, and every class pair asks about the same one.
const known = new WeakMap<Matrix, Centred | undefined>();

function centreAlone(data: Matrix): Centred | undefined {
  if (!known.has(data)) known.set(data, shifted(data, shiftToOrigin(data)));
  return known.get(data);
}

/** The rows from which a backend computes this kernel. */
export function asComputed(kernel: Kernel, data: Matrix): Matrix {
  return (isDistanceKernel(kernel) && centreAlone(data)?.matrix) || data;
}

/** Ranks repeat each other's arithmetic and must round alike, so all take the first rank's shift. */
export async function centreOnRanks(own: Matrix, ranks: Communicator): Promise<Centre> {
  const offer = shiftToOrigin(own);
  const message = Float64Array.from(offer ? [...offer.columns, ...offer.centers] : []);
  const [agreed] = await ranks.allGather(message);
  const centers = agreed.slice(agreed.length / 2);
  const columns = Int32Array.from(agreed.subarray(0, centers.length));
  const shift = { columns, centers, factors: centers.map(() => 1) };
  return (data) => shifted(data, columns.length > 0 ? shift : undefined);
}

/** The same backend, with the rows of distance kernels shifted to the origin, and sums and products taken part by part. */
export function withCentring(backend: Backend, centre: Centre = centreAlone): Backend {
  async function open(
    kernel: Kernel,
    data: Matrix,
    openOn: (kernel: Kernel, rows: Matrix) => Awaitable<KernelEvaluator>,
    centreOf = centre,
  ): Promise<KernelEvaluator> {
    const parts = partsOf(kernel);
    // The ranks have agreed on a shift of whole rows only, so theirs leaves the parts as they are.
    const centrePart = centre === centreAlone ? centre : () => undefined;
    if (parts)
      return combinedEvaluator(parts, data, (part, own) => open(part, own, openOn, centrePart));
    const centred = isDistanceKernel(kernel) && centreOf(data);
    if (!centred) return openOn(kernel, data);
    const evaluator = await openOn(kernel, centred.matrix);
    const error = evaluator.error ?? float32Error(kernel, centred.matrix);
    return onShiftedPoints(evaluator, error, (points) => shiftPoints(points, data, centred));
  }

  const finisher = backend.finisher?.bind(backend);
  return {
    get name() {
      return backend.name;
    },
    evaluator: (kernel, data, precision) =>
      open(kernel, data, (own, rows) => backend.evaluator(own, rows, precision)),
    finisher: finisher && ((kernel, data) => open(kernel, data, finisher)),
    workspace: (bytes) => backend.workspace(bytes),
    close: () => backend.close(),
  };
}

function shiftPoints(points: Points, data: Matrix, { shift, matrix }: Centred): Points {
  if (points.matrix.data === data.data) return { matrix, indices: points.indices };
  const rows = Array.from(points.indices, rowReader(points.matrix));
  return allPoints(applyScaling(shift, matrixOfRows(rows, points.matrix.cols)));
}

function onShiftedPoints(
  evaluator: KernelEvaluator,
  error: number,
  shift: (points: Points) => Points,
): KernelEvaluator {
  return {
    get cost() {
      return evaluator.cost;
    },
    get isRemote() {
      return evaluator.isRemote;
    },
    error,
    isStored: evaluator.isStored,
    local: evaluator.local && onShiftedPoints(evaluator.local, error, shift),
    pack(rows) {
      const packed = evaluator.pack(shift(rows));
      const flatBlock = packed.flatBlock?.bind(packed);
      return {
        block: (columns, out) => packed.block(shift(columns), out),
        flatBlock: flatBlock && ((columns, out, stride) => flatBlock(shift(columns), out, stride)),
        startBlock: (columns, out) => packed.startBlock?.(shift(columns), out),
        expand: (columns, coefficients, out) => packed.expand(shift(columns), coefficients, out),
        release: () => packed.release(),
      };
    },
    release: evaluator.release?.bind(evaluator),
  };
}
