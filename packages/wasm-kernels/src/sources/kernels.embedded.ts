import { simd } from "../../generated/kernels.ts";
import { embeddedBuild } from "../modules.ts";

/** The kernels module, compiled from bytes within this package. */
export const kernelsModule = /* @__PURE__ */ embeddedBuild(() => simd);
