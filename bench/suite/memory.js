import { readFileSync, statSync } from "node:fs";
import { readLibsvm } from "maxmargin";
import { timeProcess } from "../lib/measure.js";

export const CACHE_MB = 200;

/** The peak memory of a Node that does nothing. */
export function idleMegabytes() {
  return timeProcess(process.execPath, ["-e", "0"]).megabytes;
}

/** The smaller of the dense float32 matrix and its CSR form, or the file's size if that is more. */
export async function dataMegabytes(file) {
  const { features } = await readLibsvm(readFileSync(file));
  const inMemory = Math.min(4 * features.rows * features.cols, 12 * features.data.length);
  return Math.max(inMemory, statSync(file).size) / 2 ** 20;
}
