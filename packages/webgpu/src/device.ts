import { isMaxMarginError, MaxMarginError } from "@maxmargin/core";

/** Where a device comes from. */
export interface DeviceSource {
  /** The caller's device, which comes first. */
  readonly device?: GPUDevice;
  /** The caller's entry point to WebGPU. */
  readonly gpu?: GPU;
  /** Finds the runtime's entry point. */
  findGpu(): Promise<GPU | undefined>;
  /** Whether to refuse an adapter that the CPU emulates. */
  readonly needsHardware: boolean;
}

/** A device, for the length of one fit or one batch of predictions. */
export interface Lease {
  readonly device: GPUDevice;
  /** Dawn frees a device's driver when its `GPU` is collected, so the lease holds on to that. */
  readonly gpu?: GPU;
  /** Whether the adapter says that the CPU emulates it. */
  readonly isEmulated: boolean;
  /** Destroys the device, unless it is the caller's. */
  end(): void;
}

const REMEDY =
  'On Node, install the package "webgpu" beside maxmargin. In a browser, serve the page over HTTPS or from localhost. Check the graphics driver, or use the backend "auto".';

/** The error for a GPU that is missing or has failed. */
export function unavailable(message: string, cause?: unknown): MaxMarginError {
  return new MaxMarginError("BACKEND_UNAVAILABLE", message, { cause });
}

/** What a failure says, whether it is an `Error` or one of WebGPU's own. */
export function messageOf(error: unknown): string {
  const hasMessage = typeof error === "object" && error !== null && "message" in error;
  return String(hasMessage ? error.message : error).trim();
}

function checkOption(name: string, value: object | undefined, type: string, method: string): void {
  if (value === undefined || method in value) return;
  throw new MaxMarginError(
    "INVALID_OPTION",
    `The backend's option ${name} must be a ${type}, but has no method ${method}.`,
  );
}

async function findAdapter(source: DeviceSource): Promise<{ gpu: GPU; adapter: GPUAdapter }> {
  checkOption("gpu", source.gpu, "GPU", "requestAdapter");
  const gpu = source.gpu ?? (await source.findGpu());
  if (!gpu) throw unavailable(`This runtime has no WebGPU. ${REMEDY}`);
  const adapter = await gpu.requestAdapter({ powerPreference: "high-performance" });
  if (!adapter) throw unavailable(`WebGPU found no adapter. ${REMEDY}`);
  if (source.needsHardware && isEmulated(adapter)) {
    throw unavailable("The only WebGPU adapter is emulated in software.");
  }
  return { gpu, adapter };
}

/** Chrome before 136 says so on the adapter itself, and before 127 has no `info`. */
function isEmulated(adapter: { info?: GPUAdapterInfo; isFallbackAdapter?: boolean }): boolean {
  return adapter.info?.isFallbackAdapter ?? adapter.isFallbackAdapter ?? false;
}

function refuse(cause: unknown): never {
  if (isMaxMarginError(cause)) throw cause;
  throw unavailable(`WebGPU could not start: ${messageOf(cause)}. ${REMEDY}`, cause);
}

/** Throws unless there is a device to be had. */
export async function checkSource(source: DeviceSource): Promise<void> {
  checkOption("device", source.device, "GPUDevice", "createBuffer");
  if (!source.device) await findAdapter(source).catch(refuse);
}

/** Borrows the caller's device, or opens one with the largest buffers that its adapter allows. */
export async function leaseDevice(source: DeviceSource): Promise<Lease> {
  checkOption("device", source.device, "GPUDevice", "createBuffer");
  const { device } = source;
  if (!device) return openDevice(source).catch(refuse);
  return { device, isEmulated: isEmulated({ info: device.adapterInfo }), end() {} };
}

async function openDevice(source: DeviceSource): Promise<Lease> {
  const { gpu, adapter } = await findAdapter(source);
  const { maxBufferSize, maxStorageBufferBindingSize } = adapter.limits;
  const requiredLimits = { maxBufferSize, maxStorageBufferBindingSize };
  const device = await adapter.requestDevice({ requiredLimits });
  return { device, gpu, isEmulated: isEmulated(adapter), end: () => device.destroy() };
}

// A reaction to `device.lost` lives as long as the device, so all fits on a device share one.
const losses = new WeakMap<GPUDevice, { info?: GPUDeviceLostInfo }>();

/** A record whose `info` is filled in when the device is lost. */
export function lossOf(device: GPUDevice): { readonly info?: GPUDeviceLostInfo } {
  const known = losses.get(device);
  if (known) return known;
  const loss: { info?: GPUDeviceLostInfo } = {};
  losses.set(device, loss);
  device.lost.then((info) => {
    loss.info = info;
  });
  return loss;
}
