import { create } from "webgpu";

// Dawn frees the device along with this object, so it has to stay in reach.
const gpu = create([]);
process.on("exit", () => gpu);

export const device = await (await gpu.requestAdapter())?.requestDevice();
