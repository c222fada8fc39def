/**
 * Data and model formats: bytes in, bytes out.
 *
 * @module @maxmargin/formats
 */

export type { ByteSource } from "./bytes/source.ts";
export type { LibsvmData } from "./libsvm/data-parser.ts";
export { type ReadOptions, readLibsvm } from "./libsvm/read-data.ts";
export { readData } from "./read-data.ts";
export { type LabelledTable, takeLabels } from "./table/labels.ts";
export { readTable, type TableData, type TableOptions } from "./table/read-table.ts";
