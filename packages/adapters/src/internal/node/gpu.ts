/** What we use of the optional package `webgpu`, which is Dawn as a Node addon. */
interface Dawn {
  create(flags: string[]): GPU;
}

// Held in a variable, so that bundlers neither demand the package nor inline its native loader.
const DAWN = "webgpu";

/** The runtime's own entry point to WebGPU, or else Dawn's. It rejects if that is not installed. */
export async function findGpu(): Promise<GPU | undefined> {
  // Deno would ask for a permission to load an addon.
  if (globalThis.navigator?.gpu || process.versions.deno) return navigator.gpu;
  const dawn: Dawn = await import(/* webpackIgnore: true */ /* @vite-ignore */ DAWN);
  return dawn.create([]);
}
