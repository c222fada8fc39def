import type { ModelData } from "@maxmargin/core";

/**
 * Writes a model as an ONNX file, whose input `X` is float32 rows before scaling. A classifier gives
 * `label`, and `probabilities` or `scores`. A regressor gives `value`. One class gives `label` and
 * `value`. The writer is loaded by the first call.
 */
export async function exportOnnx(model: {
  readonly data: ModelData;
}): Promise<Uint8Array<ArrayBuffer>> {
  const { writeOnnx } = await import("./write-onnx.ts");
  return writeOnnx(model.data);
}
