import {
  type BackendPlugin,
  defineBackend,
  type Expansion,
  type FitSpecs,
  type Workload,
} from "@maxmargin/core";
import { profileOf } from "@maxmargin/core/kit";
import { loadWebgpu } from "#gpu";
import { cpu } from "./cpu.ts";

/** The options of the backend `auto`. */
export interface AutoOptions {
  /** A `GPUDevice` for work that is large enough. It is considered even if it is emulated. */
  device?: object;
  /** A `GPU` to use in place of the runtime's own. */
  gpu?: object;
  /** The fewest multiply-adds of a round for which a GPU is timed against the CPU. With 0 it is used untimed. */
  minGpuWork: number;
}

// Below this a fit takes about a second at most, of which opening and timing a device would be too much.
const MIN_GPU_WORK = 1e9;
// A batch of predictions must also pay for opening a device and compiling its shaders.
const ROUND_TRIPS_TO_OPEN = 10;
// What a kernel's function costs, in multiply-adds.
const FORMULA_WORK = 16;

/** The work of one round. Only `block-smo` asks for many columns at once: about 2 sqrt(rows). */
function workPerRound({ solver, rows, nonZeros }: Workload): number | undefined {
  return solver === "block-smo" ? 2 * rows ** 1.5 * (nonZeros + FORMULA_WORK) : undefined;
}

/** Whether a fit's backend is a GPU, or would take one if there were one. */
export function mayUseGpu({ backend, workload }: FitSpecs): boolean {
  if (backend.name !== "auto") return backend.name === "webgpu";
  const work = workload && workPerRound(workload);
  return work !== undefined && work >= Number(backend.minGpuWork ?? MIN_GPU_WORK);
}

function workOfBatch({ vectors }: Expansion, rows: number): number {
  return rows * vectors.rows * (profileOf(vectors).meanNonZeros + FORMULA_WORK);
}

/** The GPU backend in its forgiving form, unless its code cannot be fetched. */
function optionalGpu(minGpuWork: number): Promise<BackendPlugin> {
  return loadWebgpu({ cpu: cpu(), isOptional: true, isTimed: minGpuWork > 0 }).catch(() => cpu());
}

/** The default backend: a hardware GPU for large work at which it proves faster, and else the fastest that the CPU has. */
export const auto = defineBackend<AutoOptions>({
  name: "auto",
  description: "The fastest backend that works here.",
  options: {
    device: { description: "A GPUDevice for large work. It is never destroyed.", type: "object" },
    gpu: { description: "A GPU object to use in place of navigator.gpu.", type: "object" },
    minGpuWork: {
      description: "The fewest multiply-adds for which a round trip to the GPU is made.",
      type: "number",
      minimum: 0,
      default: MIN_GPU_WORK,
    },
  },

  async open(request, { minGpuWork = MIN_GPU_WORK, ...source }) {
    const work = request.workload && workPerRound(request.workload);
    if (work === undefined || work < minGpuWork) return cpu().open(request, {});
    return (await optionalGpu(minGpuWork)).open(request, source);
  },

  async predictor({ minGpuWork = MIN_GPU_WORK, ...source }) {
    const local = await cpu().predictor({});
    return {
      ...local,
      async upload(expansion, kernel, rows) {
        if (workOfBatch(expansion, rows) < ROUND_TRIPS_TO_OPEN * minGpuWork) return undefined;
        const remote = await (await optionalGpu(minGpuWork)).predictor(source);
        return remote.upload?.(expansion, kernel, rows);
      },
    };
  },
});
