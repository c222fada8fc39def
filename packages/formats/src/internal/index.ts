// What the other packages of maxmargin share with this one. It may change in any release.

export { fromIndex } from "../libsvm/data-parser.ts";
export { formatNumber } from "../libsvm/format-number.ts";
export {
  checkScaledIndex,
  type Interval,
  type RangeFile,
  readRange,
  writeRange,
} from "../libsvm/range.ts";
export { readData, readDataBatches } from "../read-data.ts";
