import {
  isMaxMarginError,
  type LibsvmData,
  loadModel,
  MaxMarginError,
  type Model,
  readLibsvm,
} from "@maxmargin/sdk";
import { readBytes, readChunks, sizeOf } from "@maxmargin/sdk/node";

/** Rows from a file. */
export interface Data extends LibsvmData {
  readonly path: string;
}

/** Puts the file's name in front of a message about its content. */
async function naming<T>(path: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!isMaxMarginError(error) || error.code === "IO_FAILED") throw error;
    throw new MaxMarginError(error.code, `${path}: ${error.message}`, { cause: error });
  }
}

/** Reads a data file, or standard input for `-`. */
export async function readData(path: string, isPrecomputed: boolean): Promise<Data> {
  const source = path === "-" ? process.stdin : readChunks(path);
  const data = await naming(path, readLibsvm(source, { expectedBytes: await sizeOf(path) }));
  return { ...(isPrecomputed ? withoutSerialNumbers(data) : data), path };
}

// LIBSVM starts each line of a precomputed kernel with "0:serial number".
function withoutSerialNumbers(data: LibsvmData): LibsvmData {
  const { features } = data;
  if (data.firstIndex === 1 || features.layout === "dense") return data;
  const cols = features.cols - 1;
  const values = new Float64Array(features.rows * cols);
  for (let row = 0; row < features.rows; row++) {
    for (let entry = features.indptr[row]; entry < features.indptr[row + 1]; entry++) {
      const column = features.indices[entry] - 1;
      if (column >= 0) values[row * cols + column] = features.data[entry];
    }
  }
  return {
    ...data,
    firstIndex: 1,
    features: { layout: "dense", rows: features.rows, cols, data: values },
  };
}

/** The labels, which every row must have. */
export function requireLabels({ labels, path }: Data): Float64Array {
  const row = labels.findIndex(Number.isNaN);
  if (row < 0 && labels.length > 0) return labels;
  const fault = row < 0 ? "There are no rows" : `Row ${row + 1} has no label`;
  throw new MaxMarginError("INVALID_DATA", `${path}: ${fault}.`);
}

/** Opens a model, and reads the rows to put to it. */
export async function readModelAndData(
  modelPath: string,
  dataPath: string,
  backend: string | undefined,
): Promise<{ model: Model; data: Data }> {
  const model = await naming(modelPath, loadModel(await readBytes(modelPath), { backend }));
  return { model, data: await readData(dataPath, model.data.kernel.name === "precomputed") };
}
