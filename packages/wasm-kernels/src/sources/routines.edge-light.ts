import compiled from "../../generated/routines.simd.wasm?module";
import { importedModule } from "../modules.ts";

/** The routines module, which Vercel compiles on upload. */
export const routinesModule = /* @__PURE__ */ importedModule(compiled);

/** There are no threads here. */
export const sharedRoutinesModule = undefined;
