import { type BackendPlugin, defineBackend, type PluginFactory } from "@maxmargin/core";
import { checkSource, type DeviceSource, leaseDevice } from "./device.ts";
import { type DeviceTerms, deviceBackend } from "./fit.ts";
import { devicePredictor } from "./predictor.ts";
import { Session } from "./session.ts";

/** The options of the backend `webgpu`. */
export interface WebgpuOptions {
  /** A device to work on. It stays the caller's, and is never destroyed. */
  device?: GPUDevice;
  /** Where to ask for an adapter, in place of the runtime's own `navigator.gpu`. */
  gpu?: GPU;
  /** The largest storage buffer, in units of 2^20 bytes. The device's own limit holds in any case. */
  bufferMB?: number;
  /** The most multiply-adds in one dispatch. */
  dispatchWork?: number;
}

/** What the backend needs from its surroundings. */
export interface WebgpuHost {
  /** The backend for workspaces, the float64 finish and synchronous prediction. */
  readonly cpu: BackendPlugin;
  /** Finds the runtime's entry point to WebGPU. Default: `navigator.gpu`. */
  findGpu?(): Promise<GPU | undefined>;
  /**
   * Whether the GPU is only a means to speed. A software adapter then counts as none, and the CPU
   * takes over, from the current solution, whatever the GPU cannot do or fails at.
   */
  readonly isOptional?: boolean;
  /** Whether an optional GPU is used only if a short trial beside `cpu` shows it to be the faster. */
  readonly isTimed?: boolean;
}

// Some 40 ms on a weak integrated GPU, against the 2 s after which Windows resets a driver.
const DISPATCH_WORK = 2 ** 32;

/**
 * Makes the backend `webgpu` from a CPU backend.
 *
 * @example
 * const webgpu = webgpuBackend({ cpu: wasm() });
 * await trainer.trainClassifier(x, y, { backend: webgpu({ device }) });
 */
export function webgpuBackend(host: WebgpuHost): PluginFactory<WebgpuOptions, BackendPlugin> {
  const { cpu, isOptional = false, findGpu = async () => globalThis.navigator?.gpu } = host;

  function sourceOf({ device, gpu }: WebgpuOptions): DeviceSource {
    return { device, gpu, findGpu, needsHardware: isOptional };
  }

  async function openSession(options: WebgpuOptions): Promise<Session> {
    const { bufferMB = Infinity, dispatchWork = DISPATCH_WORK } = options;
    const limits = { bytes: Math.floor(bufferMB * 2 ** 20), work: dispatchWork };
    const remedy = isOptional ? "" : ' The backend "auto" goes on with the CPU when this happens.';
    return new Session(await leaseDevice(sourceOf(options)), limits, remedy);
  }

  function termsOf(options: WebgpuOptions): DeviceTerms {
    const rival = isOptional && host.isTimed ? cpu : undefined;
    return { openSession: () => openSession(options), isOptional, rival };
  }

  return defineBackend<WebgpuOptions>({
    name: "webgpu",
    description: "Kernel values on the GPU, confirmed in float64 on the CPU.",
    capabilities: { precisions: isOptional ? ["float32", "float64"] : ["float32"] },
    options: {
      device: { description: "A GPUDevice to work on. It is never destroyed.", type: "object" },
      gpu: { description: "A GPU object to use in place of navigator.gpu.", type: "object" },
      bufferMB: {
        description: "The largest storage buffer in MB. By default, the device's limit.",
        type: "number",
        exclusiveMinimum: 0,
      },
      dispatchWork: {
        description: "The most multiply-adds in one dispatch. Lower it if the screen stutters.",
        type: "number",
        exclusiveMinimum: 0,
        default: DISPATCH_WORK,
      },
    },

    async open(request, options) {
      const local = await cpu.open(request, cpu.settings);
      return deviceBackend(termsOf(options), local, request);
    },

    async predictor(options) {
      if (!isOptional) await checkSource(sourceOf(options));
      return devicePredictor(termsOf(options), await cpu.predictor(cpu.settings));
    },
  });
}
