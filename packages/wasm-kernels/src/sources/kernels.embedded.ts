import { relaxed, simd } from "../../generated/kernels.ts";
import { embeddedModule } from "../modules.ts";

/** The kernels module, compiled from bytes within this package. */
export const kernelsModule = /* @__PURE__ */ embeddedModule({ simd, relaxed });
