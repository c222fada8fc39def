// What a fit does for its kernel's sake: it spares features from scaling, and tries a formula out.

import { MaxMarginError } from "../../base/errors.ts";
import type { Features } from "../../base/input.ts";
import { type Matrix, range, rowReader } from "../../base/matrix.ts";
import { pick, pickIndices } from "../../base/pick.ts";
import { featuresOf } from "../../compute/kernels/column-choice.ts";
import { matrixWithin, partsOf } from "../../compute/kernels/combination.ts";
import { isOfCounts } from "../../compute/kernels/measured.ts";
import { checkCount, kernelValue } from "../../compute/kernels/pairwise.ts";
import { partPlugins } from "../../compute/kernels/part-options.ts";
import { pluginsWithin } from "../../compute/plugins/spec.ts";
import { type Pacer, withBreaks } from "../../compute/work/pacer.ts";
import type { Communicator } from "../../contracts/communicator.ts";
import type { Kernel } from "../../contracts/kernel.ts";
import type { KernelPlugin, TrainOptions } from "../../contracts/plugins.ts";
import { nameFeatures } from "../../features/feature-map.ts";
import {
  type CheckedRows,
  checkInput,
  type FittedFeatures,
  fitFeatures,
  withScaling,
} from "../../features/fit-features.ts";

const TRIED_ROWS = 6;
const ROUNDING = 1e-6;

/** Whether a kernel, and each one within it, may be given scaled features. */
export function isScalable(kernel: KernelPlugin): boolean {
  return pluginsWithin(kernel).every(
    (each) => each.kind !== "kernel" || each.capabilities.scalable !== false,
  );
}

/** The columns that must keep their values: those of the parts that say so, or `"*"` for all. */
function unscaledColumns(kernel: KernelPlugin): (string | number)[] {
  if (isScalable(kernel)) return [];
  const parts = partPlugins(kernel);
  return parts?.flatMap(({ plugin, columns }) => (isScalable(plugin) ? [] : columns)) ?? ["*"];
}

/** Whether a kernel leaves no feature free to be scaled. */
export function forbidsScaling(kernel: KernelPlugin): boolean {
  return unscaledColumns(kernel).includes("*");
}

/** The error for an option `scale` that a kernel forbids. */
export function scalingForbidden({ name }: KernelPlugin): MaxMarginError {
  return new MaxMarginError(
    "INVALID_OPTION",
    `Option scale cannot apply to the kernel "${name}", which needs the features as they are. Leave it out.`,
  );
}

/** Turns the rows into features. Those that the kernel needs as they are stay out of any scaling. */
export async function fitFeaturesFor(
  kernel: KernelPlugin,
  x: Features | CheckedRows,
  options: TrainOptions,
  pacer: Pacer,
  ranks: Communicator | undefined,
): Promise<FittedFeatures> {
  if (isScalable(kernel)) return fitFeatures(x, options, pacer, ranks);
  const rows = await withBreaks(checkInput(x), pacer);
  const raw = await fitFeatures(rows, { ...options, scale: false }, pacer, ranks);
  const kept = featuresOf(unscaledColumns(kernel), raw.matrix.cols, nameFeatures(raw.map));
  const all = kept && (await fitFeatures(rows, options, pacer, ranks)).map.scaling;
  if (!all) return raw;
  const free = range(all.columns.length).filter(
    (k) => !kept.some(([first, end]) => first <= all.columns[k] && all.columns[k] < end),
  );
  const scaling = {
    columns: pickIndices(all.columns, free),
    centers: pick(all.centers, free),
    factors: pick(all.factors, free),
  };
  return withBreaks(withScaling(raw, "standard", scaling), pacer);
}

/** Refuses rows that a formula cannot take, and a formula that is no kernel on some of them. */
export function checkFormulas(name: string, kernel: Kernel, matrix: Matrix): void {
  for (const part of partsOf(kernel)?.parts ?? [])
    checkFormulas(name, part.kernel, matrixWithin(part, matrix));
  if (kernel.measure === "precomputed" || !kernel.program) return;
  if (isOfCounts(kernel.program.measure)) matrix.data.forEach(checkCount);
  const tried = range(TRIED_ROWS).map((k) => Math.floor((k * matrix.rows) / TRIED_ROWS));
  const readRow = rowReader(matrix);
  for (const i of tried) {
    for (const j of tried) {
      const value = kernelValue(kernel, readRow(i), readRow(j));
      const mirrored = kernelValue(kernel, readRow(j), readRow(i));
      const isUneven = Math.abs(value - mirrored) > ROUNDING * Math.max(1, Math.abs(value));
      if (!Number.isNaN(value) && !isUneven) continue;
      const fault = isUneven ? `, but ${mirrored} for the two swapped. It must be symmetric` : "";
      throw new MaxMarginError(
        "INVALID_PLUGIN",
        `The formula of the kernel "${name}" gives ${value} for the rows ${i} and ${j}${fault}.`,
      );
    }
  }
}
