import { isMaxMarginError, type Kernel, MaxMarginError, rowReader } from "@maxmargin/core";
import { isNative } from "@maxmargin/core/internal";
import { float32Error, isScalarKernel, kernelValue, range } from "@maxmargin/core/kit";
import { packRows } from "./packed-rows.ts";
import type { Product } from "./product.ts";

const TRIED_ROWS = 32;
// WGSL's own functions are good to about 1e-5, and the sine and cosine to 5e-4.
const ALLOWED_SHARE = 1e-3;
const ALLOWED_ERRORS = 64;

/** Refuses a plugin whose `wgsl` is not the function that its `value` is, on some rows of the data. */
export async function checkWgsl(product: Product, kernel: Kernel): Promise<void> {
  const { matrix } = product.resident;
  if (!isScalarKernel(kernel) || isNative(kernel)) return;
  const count = Math.min(TRIED_ROWS, matrix.rows);
  const points = {
    matrix,
    indices: range(count).map((k) => Math.floor((k * matrix.rows) / count)),
  };
  const rows = Array.from(points.indices, rowReader(matrix));
  const onDevice = rows.map(() => new Float64Array(count));
  const packed = packRows(product, points);
  try {
    await packed.block(points, onDevice);
  } catch (error) {
    // Any failure of the device itself is for the real work to meet, and to get over.
    if (isMaxMarginError(error) && error.code !== "INVALID_PLUGIN") return;
    throw error;
  } finally {
    packed.release();
  }
  const found = onDevice.flatMap((values) => [...values]);
  const expected = rows.flatMap((a) => rows.map((b) => kernelValue(kernel, a, b)));
  const allowed =
    ALLOWED_SHARE * Math.max(...expected.map(Math.abs)) +
    ALLOWED_ERRORS * float32Error(kernel, matrix, { isWorstCase: true });
  const wrong = expected.findIndex((value, k) => !(Math.abs(found[k] - value) <= allowed));
  if (wrong < 0 || !Number.isFinite(allowed)) return;
  const [a, b] = [rows[Math.floor(wrong / count)], rows[wrong % count]];
  const m = kernelValue({ measure: kernel.measure, value: Number }, a, b);
  throw new MaxMarginError(
    "INVALID_PLUGIN",
    `The kernel's wgsl disagrees with its value: for m = ${m} they give ${found[wrong]} and ${expected[wrong]}. Mend one, or use defineFormulaKernel, which makes both.`,
  );
}
