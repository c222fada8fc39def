/**
 * Data and model formats: bytes in, bytes out.
 *
 * @module @maxmargin/formats
 */

export type { ByteSource } from "./bytes/source.ts";
export type { LibsvmData } from "./libsvm/data-parser.ts";
export { type ReadOptions, readLibsvm } from "./libsvm/read-data.ts";
