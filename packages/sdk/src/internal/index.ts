// What the command needs from the other packages beyond the public API. It is no promise to others.

import { type Model, type ModelData, openModel } from "@maxmargin/core";
import { defaults } from "../train.ts";

export {
  badCell,
  copyPoints,
  describeValue,
  type Expansion,
  findColumn,
  foldText,
  gatherJson,
  type Matrix,
  numberOf,
  parseSpec,
  range,
} from "@maxmargin/core";
export {
  checkScaledIndex,
  formatNumber,
  fromIndex,
  type Interval,
  type RangeFile,
  readData,
  readRange,
  writeRange,
} from "@maxmargin/formats";

/** Brings changed model data to life. */
export function reopenModel(data: ModelData): Promise<Model> {
  return openModel(data, {}, defaults);
}
