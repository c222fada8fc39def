import compiled from "../../generated/routines.simd.wasm";
import { importedModule } from "../modules.ts";

/** The routines module, which Cloudflare compiles on upload. */
export const routinesModule = /* @__PURE__ */ importedModule(compiled);

/** There are no threads here. */
export const sharedRoutinesModule = undefined;
