import { randomLcg, randomNormal } from "d3-random";
import { isMaxMarginError, metrics, trainClassifier } from "maxmargin";
import { causeOf } from "../errors.ts";

/** One backend's seconds, and its answers for the training rows. */
export interface Lap {
  readonly training: number;
  readonly prediction: number;
  readonly supportVectors: number;
  readonly predicted: readonly number[];
}

/** Both laps, or the reason why the GPU has none. */
export type Race = { readonly wasm: Lap } & (
  | { readonly webgpu: Lap; readonly agreement: number; readonly isEmulated: boolean }
  | { readonly reason: string }
);

const FEATURES = 64;
const WARM_UP_ROWS = 200;

/** Two overlapping Gaussian clouds. */
function generate(rows: number): { x: Float32Array[]; y: number[] } {
  const normal = randomNormal.source(randomLcg(0.5))();
  const y = Array.from({ length: rows }, (_, row) => row % 2);
  const x = y.map((label) => Float32Array.from({ length: FEATURES }, () => normal() + label / 4));
  return { x, y };
}

async function lap(signal: AbortSignal, backend: string, rows: number): Promise<Lap> {
  const { x, y } = generate(rows);
  const start = performance.now();
  const model = await trainClassifier(x, y, { backend, signal });
  const trained = performance.now();
  const predicted = await model.predictAsync(x, { signal });
  const end = performance.now();
  if (model.report.backend !== backend) {
    throw new Error(`The fit ran on ${model.report.backend}. ${model.report.warnings.join(" ")}`);
  }
  return {
    training: (trained - start) / 1000,
    prediction: (end - trained) / 1000,
    supportVectors: model.report.supportVectors,
    predicted,
  };
}

/** A small fit goes first, so that fetching and compiling the backend's code is not timed. */
async function warmLap(signal: AbortSignal, backend: string, rows: number): Promise<Lap> {
  await lap(signal, backend, WARM_UP_ROWS);
  return lap(signal, backend, rows);
}

/** Trains and predicts on WASM, and then on WebGPU. */
export async function race(signal: AbortSignal, rows: number): Promise<Race> {
  const wasm = await warmLap(signal, "wasm", rows);
  // Browsers without WebGPU have no `navigator.gpu`.
  const adapter = await navigator.gpu?.requestAdapter({ powerPreference: "high-performance" });
  if (!adapter) return { wasm, reason: "This browser offers this page no WebGPU adapter." };
  try {
    const webgpu = await warmLap(signal, "webgpu", rows);
    const agreement = metrics.accuracy(wasm.predicted, webgpu.predicted);
    return { wasm, webgpu, agreement, isEmulated: adapter.info.isFallbackAdapter };
  } catch (error) {
    if (!isMaxMarginError(error) || error.code !== "BACKEND_UNAVAILABLE") throw error;
    return { wasm, reason: causeOf(error) };
  }
}
