/**
 * Data and model formats: bytes in, bytes out.
 *
 * @module @maxmargin/formats
 */

export type { ByteSource } from "./bytes/source.ts";
export type { LibsvmData } from "./libsvm/data-parser.ts";
export { readLibsvmBatches } from "./libsvm/read-batches.ts";
export { type LibsvmOptions, readLibsvm } from "./libsvm/read-data.ts";
export { exportLibsvm, type LibsvmFiles } from "./libsvm/write-model.ts";
export { type ImportOptions, readModelData } from "./models/read-model.ts";
export { exportOnnx } from "./onnx/export-onnx.ts";
export { type LabelledTable, takeLabels } from "./table/labels.ts";
export { readTable, type TableData, type TableOptions } from "./table/read-table.ts";
