import {
  type Backend,
  type BackendRequest,
  type Kernel,
  type KernelEvaluator,
  type Matrix,
  MaxMarginError,
} from "@maxmargin/core";
import { isUnavailable, type MeasuredKernel } from "@maxmargin/core/internal";
import { checkWgsl } from "./check-wgsl.ts";
import { deviceEvaluator } from "./evaluator.ts";
import { withFailover } from "./failover.ts";
import { lesserError } from "./precision.ts";
import { shadedOf } from "./product.ts";
import type { Session } from "./session.ts";

/**
 * The backend of one fit: kernel values from the device, and all else from the CPU. If the device is
 * optional, it is opened only when needed, and the CPU takes what it cannot do or has failed at.
 */
export async function deviceBackend(
  openSession: () => Promise<Session>,
  cpu: Backend,
  request: BackendRequest,
  isOptional: boolean,
): Promise<Backend> {
  let opening: Promise<Session> | undefined;
  let hasExplained = false;
  let hasComputed = false;

  async function onDevice(
    kernel: Kernel,
    shaded: MeasuredKernel,
    data: Matrix,
  ): Promise<KernelEvaluator> {
    opening ??= openSession();
    const session = await opening;
    await checkWgsl(session, kernel, data);
    // The CPU's small blocks must be about as good as the device's values.
    const error = lesserError(kernel, data);
    const local = await cpu.evaluator(kernel, data, error === undefined ? "float32" : "float64");
    const evaluator = deviceEvaluator(session, shaded, local, () => {
      hasComputed = true;
    });
    const remote = { ...evaluator, error };
    if (!isOptional) return remote;
    return withFailover(remote, local, ({ message }) => {
      request.warn(`${message} The fit went on from where it was, on ${cpu.name}.`);
    });
  }

  function explainIdleGpu(reason: string): void {
    if (isOptional || hasComputed || hasExplained) return;
    hasExplained = true;
    request.warn(`The fit ran on the CPU, because ${reason}.`);
  }

  const backend: Backend = {
    get name() {
      return hasComputed ? "webgpu" : cpu.name;
    },

    async evaluator(kernel, data, precision) {
      if (precision === "float64") {
        if (isOptional) return cpu.evaluator(kernel, data, precision);
        throw new MaxMarginError(
          "UNSUPPORTED",
          'This solver needs kernel values in float64, which WebGPU lacks. Use the backend "auto" or "wasm", or the solver "block-smo".',
        );
      }
      const shaded = shadedOf(kernel);
      try {
        if (shaded) return await onDevice(kernel, shaded, data);
      } catch (error) {
        if (!isOptional || !isUnavailable(error)) throw error;
      }
      explainIdleGpu("the kernel has no WGSL expression");
      return cpu.evaluator(kernel, data, precision);
    },

    finisher(kernel, data) {
      explainIdleGpu("float32, which is all that WebGPU has, does not suit this kernel and data");
      return cpu.evaluator(kernel, data, "float64");
    },

    workspace: (bytes) => cpu.workspace(bytes),

    async close() {
      // A failure to open has been reported to whoever asked for the device.
      (await opening?.catch(() => undefined))?.close();
      await cpu.close();
    },
  };

  if (isOptional) return backend;
  try {
    opening = openSession();
    await opening;
    return backend;
  } catch (error) {
    await backend.close();
    throw error;
  }
}
