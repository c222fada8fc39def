/**
 * Data and model formats: bytes in, bytes out.
 *
 * @module @maxmargin/formats
 */

export type { ByteSource } from "./bytes/source.ts";
export { readModelData } from "./import-model.ts";
export { exportLiblinear, type LiblinearFile } from "./liblinear/write-model.ts";
export type { LibsvmData } from "./libsvm/data-parser.ts";
export { readLibsvmBatches } from "./libsvm/read-batches.ts";
export { type LibsvmOptions, readLibsvm } from "./libsvm/read-data.ts";
export { exportLibsvm, type LibsvmFiles } from "./libsvm/write-model.ts";
export type { ImportOptions } from "./models/pairwise.ts";
export { exportOnnx } from "./onnx/export-onnx.ts";
export { readTable, readTableBatches } from "./read-table.ts";
export { type LabelledTable, takeLabels } from "./table/labels.ts";
export type { TableData, TableOptions } from "./table/options.ts";
export { type ReviewOptions, reviewTable } from "./table/review.ts";
export { type TaggedTable, takeTags } from "./table/tags.ts";
