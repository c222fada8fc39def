import type { LoadOptions, Model } from "@maxmargin/core";
import { openModel } from "@maxmargin/core/internal";
import { type ByteSource, type ImportOptions, readModelData } from "@maxmargin/formats";
import { defaults } from "./defaults.ts";

/**
 * Opens a LIBSVM, LIBLINEAR, ONNX or `.mmsvm` model, gzipped or not. The content says which it is.
 *
 * @example
 * const model = await importModel(modelText, { range: rangeText });
 * const bytes = model.toBytes(); // for `maxmargin/predict`
 */
export async function importModel(
  source: ByteSource,
  options: ImportOptions & LoadOptions = {},
): Promise<Model> {
  const { range, features, firstIndex, names, predictBy, ...loadOptions } = options;
  const data = await readModelData(source, { range, features, firstIndex, names, predictBy });
  return openModel(data, loadOptions, defaults);
}
