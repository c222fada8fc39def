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
export { looseName } from "../onnx/loose-name.ts";
export { readData, readDataBatches, readRowBatches } from "../read-data.ts";
export type { TableWithCopies } from "../table/options.ts";
