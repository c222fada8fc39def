import { existsSync } from "node:fs";

const SWIFTSHADER = "/usr/lib/chromium/vk_swiftshader_icd.json";

// Dawn frees its driver when this object is collected.
let gpu;

async function findAdapter() {
  gpu = globalThis.navigator?.gpu ?? (await import("webgpu")).create([]);
  return gpu.requestAdapter({ powerPreference: "high-performance" });
}

/** Opens the best adapter. Without one, it tries the software driver that comes with Chromium. */
export async function openDevice() {
  let adapter = await findAdapter();
  if (!adapter && existsSync(SWIFTSHADER)) {
    process.env.VK_ICD_FILENAMES = SWIFTSHADER;
    adapter = await findAdapter();
  }
  if (!adapter) throw new Error("WebGPU found no adapter.");
  const { maxBufferSize, maxStorageBufferBindingSize } = adapter.limits;
  const requiredLimits = { maxBufferSize, maxStorageBufferBindingSize };
  return { adapter, device: await adapter.requestDevice({ requiredLimits }) };
}
