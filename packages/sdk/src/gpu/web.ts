import type { BackendPlugin } from "@maxmargin/core";
import type { WebgpuHost } from "@maxmargin/webgpu";

/** Imports the GPU backend, which those who never use it then never load. */
export async function loadWebgpu(host: WebgpuHost): Promise<BackendPlugin> {
  const { webgpuBackend } = await import("@maxmargin/webgpu");
  return webgpuBackend(host)();
}
