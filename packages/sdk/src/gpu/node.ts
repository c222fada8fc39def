import { findGpu } from "@maxmargin/adapters/internal/node";
import type { BackendPlugin } from "@maxmargin/core";
import type { WebgpuHost } from "@maxmargin/webgpu";
import { loadWebgpu as load } from "./web.ts";

/** Imports the GPU backend, and lets it use Dawn where the runtime has no WebGPU of its own. */
export function loadWebgpu(host: WebgpuHost): Promise<BackendPlugin> {
  return load({ ...host, findGpu });
}
