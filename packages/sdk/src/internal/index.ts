// What the command needs from the other packages beyond the public API. It is no promise to others.

import type { LoadOptions, Model, ModelData } from "@maxmargin/core";
import { openModel } from "@maxmargin/core/internal";
import { defaults } from "../defaults.ts";

export { findGpu } from "@maxmargin/adapters/internal/node";
export type { Expansion, Matrix } from "@maxmargin/core";
export {
  areTagLists,
  atOnce,
  badCell,
  bareText,
  categoryOf,
  classPairs,
  describeValue,
  type FittedColumn,
  findColumn,
  fittedColumns,
  foldText,
  gatherJson,
  inputColumns,
  isMissing,
  nameFeatures,
  numberOf,
  parseSpec,
  predictionsOf,
  readFeatures,
  selectTableRows,
} from "@maxmargin/core/internal";
export { copyPoints, createRandom, range, rowsOf } from "@maxmargin/core/kit";
export {
  checkScaledIndex,
  formatNumber,
  fromIndex,
  type Interval,
  looseName,
  type RangeFile,
  readData,
  readDataBatches,
  readRange,
  readRowBatches,
  type TableWithCopies,
  writeRange,
} from "@maxmargin/formats/internal";

/** Starts a helper thread, if work with this limit on threads may have one, so that it is ready in time. */
export function prepareThreads(threads: number | undefined): void {
  defaults.helpers?.(threads);
}

/** Brings changed model data to life. */
export function reopenModel(data: ModelData, registry?: LoadOptions["registry"]): Promise<Model> {
  return openModel(data, { registry }, defaults);
}
export { madeUpRows } from "@maxmargin/compile/internal";
export type { PipelineStep } from "@maxmargin/core";
export { seemsMeasured, toSigns } from "@maxmargin/selection/internal";
