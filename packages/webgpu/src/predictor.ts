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
import { shadedOf } from "./product.ts";
import type { Session } from "./session.ts";

const CALLERS_ERRORS: readonly ErrorCode[] = ["ABORTED", "INVALID_OPTION"];

/**
 * Predicts batches on a device that it opens for each, and all else on the CPU. If the device is
 * optional, its failures send the work to the CPU as well.
 */
export function devicePredictor(
  cpu: Predictor,
  openSession: () => Promise<Session>,
  isOptional: boolean,
): Predictor {
  function forgive(error: unknown): undefined {
    const isOfGpu = isMaxMarginError(error) && !CALLERS_ERRORS.includes(error.code);
    if (!isOptional || !isOfGpu) throw error;
  }

  async function upload(
    expansion: Expansion,
    kernel: Kernel,
  ): Promise<RemoteExpansion | undefined> {
    const shaded = shadedOf(kernel);
    if (!shaded || expansion.precision === "float64") return undefined;
    if (expansion.vectors.rows === 0) return undefined;
    const session = await openSession();
    const remote = await checkWgsl(session, kernel, expansion.vectors)
      .then(() => uploadExpansion(session, expansion, shaded))
      .catch((error: unknown) => {
        session.close();
        throw error;
      });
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
    upload: (expansion, kernel) => upload(expansion, kernel).catch(forgive),
  };
}
