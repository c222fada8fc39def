/**
 * Fits a trained model to a size.
 *
 * @module @maxmargin/compress
 */

export { type Compression, compressWith } from "./compress.ts";
export type { CompressOptions } from "./options.ts";
