import { defineBackend, js } from "@maxmargin/core";
import { isUnavailable } from "@maxmargin/core/internal";
import { wasm } from "@maxmargin/wasm-kernels";

/** The CPU's share of the backends `auto` and `webgpu`. It is not registered. */
export const cpu = defineBackend<Record<never, never>>({
  name: "cpu",
  description: "WASM SIMD, or JavaScript where that is forbidden.",
  options: {},

  async open(request) {
    try {
      return await wasm().open(request, {});
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      request.warn("WASM SIMD is not available here, so the much slower JS backend was used.");
      return js().open(request, {});
    }
  },

  async predictor() {
    try {
      return await wasm().predictor({});
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      return js().predictor({});
    }
  },
});
