import {
  type Decide,
  type ErrorCode,
  type Expansion,
  isMaxMarginError,
  type Kernel,
  type Predictor,
  type RemoteExpansion,
} from "@maxmargin/core";
import { float32Error } from "@maxmargin/core/kit";
import { checkWgsl } from "./check-wgsl.ts";
import { uploadExpansion } from "./expansion.ts";
import type { DeviceTerms } from "./fit.ts";
import { planBatch } from "./plans.ts";
import { Product, shadedOf } from "./product.ts";
import { ResidentRows } from "./resident.ts";
import type { Session } from "./session.ts";
import { isDeviceFaster, type Trial } from "./trial.ts";

const CALLERS_ERRORS: readonly ErrorCode[] = ["ABORTED", "INVALID_OPTION"];

/**
 * Predicts batches on a device that it opens for each, and all else on the CPU. If the device is
 * optional, its failures send the work to the CPU as well.
 */
export function devicePredictor(
  { openSession, isOptional, rival }: DeviceTerms,
  cpu: Predictor,
): Predictor {
  function forgive(error: unknown): undefined {
    const isOfGpu = isMaxMarginError(error) && !CALLERS_ERRORS.includes(error.code);
    if (!isOptional || !isOfGpu) throw error;
  }

  async function uploadTo(
    session: Session,
    expansion: Expansion,
    trial: Omit<Trial, "cpu">,
  ): Promise<RemoteExpansion | undefined> {
    const { kernel, shaded, matrix } = trial;
    if (rival && !(await isDeviceFaster(async () => session, { ...trial, cpu: rival })))
      return undefined;
    const product = new Product(new ResidentRows(session, matrix, shaded.measure), shaded);
    await checkWgsl(product, kernel);
    return uploadExpansion(product, expansion);
  }

  async function upload(
    expansion: Expansion,
    kernel: Kernel,
    rows: number,
  ): Promise<RemoteExpansion | undefined> {
    const shaded = shadedOf(kernel);
    const matrix = expansion.vectors;
    if (!shaded || expansion.precision === "float64" || matrix.rows === 0) return undefined;
    const helpers = (globalThis.navigator?.hardwareConcurrency ?? 1) - 1;
    const plan = planBatch(matrix, rows, helpers);
    const session = await openSession();
    let remote: RemoteExpansion | undefined;
    try {
      remote = await uploadTo(session, expansion, { kernel, shaded, matrix, plan });
    } finally {
      if (!remote) session.close();
    }
    return remote && withFallback(remote, expansion, kernel);
  }

  function withFallback(
    remote: RemoteExpansion,
    expansion: Expansion,
    kernel: Kernel,
  ): RemoteExpansion {
    let decideOnCpu: Decide | undefined;
    let hasFailed = false;
    return {
      async decide(rows, out, signal) {
        // WGSL may assume that nothing overflows, so rows beyond float32's range never reach it.
        if (!hasFailed && Number.isFinite(float32Error(kernel, rows))) {
          try {
            return await remote.decide(rows, out, signal);
          } catch (error) {
            forgive(error);
            hasFailed = true;
          }
        }
        decideOnCpu ??= cpu.compile(expansion, kernel);
        decideOnCpu(rows, out);
      },
      release: remote.release,
    };
  }

  return {
    name: "webgpu",
    compile: (expansion, kernel) => cpu.compile(expansion, kernel),
    rowAdder: cpu.rowAdder?.bind(cpu),
    upload: (expansion, kernel, rows) => upload(expansion, kernel, rows).catch(forgive),
  };
}
