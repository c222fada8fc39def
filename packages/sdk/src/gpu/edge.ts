import { type BackendPlugin, defineBackend, MaxMarginError } from "@maxmargin/core";
import type { WebgpuHost } from "@maxmargin/webgpu";

async function refuse(): Promise<never> {
  throw new MaxMarginError(
    "BACKEND_UNAVAILABLE",
    'An edge function has no WebGPU. Use the backend "auto".',
  );
}

/** Edge bundlers inline even a lazy import, so their builds leave the GPU backend out. */
export async function loadWebgpu({ cpu, isOptional }: WebgpuHost): Promise<BackendPlugin> {
  if (isOptional) return cpu;
  const description = "Not available in an edge function.";
  return defineBackend({
    name: "webgpu",
    description,
    options: {},
    open: refuse,
    predictor: refuse,
  })();
}
