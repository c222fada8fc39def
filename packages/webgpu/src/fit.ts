import {
  type Backend,
  type BackendPlugin,
  type BackendRequest,
  type Kernel,
  type KernelEvaluator,
  type Matrix,
  MaxMarginError,
} from "@maxmargin/core";
import { isLinearKernel, isUnavailable, type MeasuredKernel } from "@maxmargin/core/internal";
import { float32Error } from "@maxmargin/core/kit";
import { checkWgsl } from "./check-wgsl.ts";
import { deviceEvaluator } from "./evaluator.ts";
import { withFailover } from "./failover.ts";
import { planFit } from "./plans.ts";
import { lesserError } from "./precision.ts";
import { Product, shadedOf } from "./product.ts";
import { ResidentRows } from "./resident.ts";
import type { Session } from "./session.ts";
import { isDeviceFaster } from "./trial.ts";

/** How a device is had, and on what terms it is used. */
export interface DeviceTerms {
  openSession(): Promise<Session>;
  /** Whether the CPU takes what the device cannot do or has failed at. */
  readonly isOptional: boolean;
  /** If the device must first prove faster: the backend to time it against. */
  readonly rival?: BackendPlugin;
}

const NO_WGSL = "this kernel cannot run on a GPU: it has no WGSL expression";
const NO_FLOAT32 = "float32, which is all that WebGPU has, does not suit this kernel and data";

/** Why a fit asks for float64 from the CPU. `hasTriedFloat32` says whether it began otherwise. */
function obstacleOf(kernel: Kernel, data: Matrix, hasTriedFloat32: boolean): string {
  if (isLinearKernel(kernel)) return "the linear kernel forms a weight vector, and needs no GPU";
  if (!shadedOf(kernel)) return NO_WGSL;
  if (hasTriedFloat32 || float32Error(kernel, data) === Infinity) return NO_FLOAT32;
  // A backend is shown only the parts, and nothing is wrong with this one.
  return "a sum or a product of kernels cannot run on a GPU";
}

/**
 * The backend of one fit, or of all fits of a search: kernel values from the device, and all else
 * from the CPU. An optional device is opened only when needed.
 */
export async function deviceBackend(
  { openSession, isOptional, rival }: DeviceTerms,
  cpu: Backend,
  request: BackendRequest,
): Promise<Backend> {
  let opening: Promise<Session> | undefined;
  let verdict: Promise<boolean> | undefined;
  let hasExplained = false;
  let hasComputed = false;
  /** The matrices on the device, each with how many evaluators use it. */
  const users = new Map<ResidentRows, number>();

  function session(): Promise<Session> {
    opening ??= openSession();
    return opening;
  }

  async function closeSession(): Promise<void> {
    // A failure to open has been reported to whoever asked for the device.
    const open = await opening?.catch(() => undefined);
    opening = undefined;
    open?.close();
  }

  /** Rows that nothing uses stay until other rows come, since the next kernel may want them too. */
  async function residentFor(data: Matrix, { measure }: MeasuredKernel): Promise<ResidentRows> {
    const known = [...users.keys()].find((rows) => rows.holds(data) && rows.measure === measure);
    if (known) return known;
    for (const [rows, count] of users) if (count === 0 && users.delete(rows)) rows.release();
    return new ResidentRows(await session(), data, measure);
  }

  async function isWorthIt(
    kernel: Kernel,
    shaded: MeasuredKernel,
    matrix: Matrix,
  ): Promise<boolean> {
    if (!rival) return true;
    const plan = planFit(matrix, request.workload?.rows ?? matrix.rows, request.crew?.size ?? 0);
    verdict ??= isDeviceFaster(session, { cpu: rival, kernel, shaded, matrix, plan });
    if (await verdict) return true;
    await closeSession();
    return false;
  }

  async function onDevice(
    kernel: Kernel,
    shaded: MeasuredKernel,
    data: Matrix,
  ): Promise<KernelEvaluator> {
    const resident = await residentFor(data, shaded);
    const countUsers = (change: number): void =>
      void users.set(resident, (users.get(resident) ?? 0) + change);
    countUsers(1);
    await checkWgsl(new Product(resident, shaded), kernel);
    const error = lesserError(kernel, data);
    const evaluator = deviceEvaluator(resident, shaded, {
      // The CPU's values must be about as good as the device's.
      openLocal: () => cpu.evaluator(kernel, data, error === undefined ? "float32" : "float64"),
      onResult() {
        hasComputed = true;
      },
      onRelease: () => countUsers(-1),
    });
    const remote = { ...evaluator, error };
    if (!isOptional) return remote;
    return withFailover(remote, evaluator.local, ({ message }) => {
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
        if (shaded && (await isWorthIt(kernel, shaded, data)))
          return await onDevice(kernel, shaded, data);
      } catch (error) {
        if (!isOptional || !isUnavailable(error)) throw error;
      }
      explainIdleGpu(NO_WGSL);
      return cpu.evaluator(kernel, data, precision);
    },

    finisher(kernel, data) {
      explainIdleGpu(obstacleOf(kernel, data, users.size > 0));
      return cpu.evaluator(kernel, data, "float64");
    },

    workspace: (bytes) => cpu.workspace(bytes),

    async close() {
      await closeSession();
      await cpu.close();
    },
  };

  if (isOptional) return backend;
  try {
    await session();
    return backend;
  } catch (error) {
    await backend.close();
    throw error;
  }
}
