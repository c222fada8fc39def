/// <reference types="@webgpu/types" preserve="true" />

/**
 * The GPU backend of maxmargin: WGSL and its driver.
 *
 * @module @maxmargin/webgpu
 */

export { type WebgpuHost, type WebgpuOptions, webgpuBackend } from "./backend.ts";
