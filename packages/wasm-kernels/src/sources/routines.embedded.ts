import { relaxed, simd } from "../../generated/routines.ts";
import { embeddedModule } from "../modules.ts";

/** The routines module, compiled from bytes within this package. */
export const routinesModule = /* @__PURE__ */ embeddedModule({ simd, relaxed });
