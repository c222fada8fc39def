import { embedded } from "../../generated/kernels.ts";
import type { ModuleSource, Variant } from "../modules.ts";
import { bytesOf, embeddedModule } from "./embedding.ts";
import { sharedModule } from "./sharing.ts";

const bytesFor = (variant: Variant): Uint8Array<ArrayBuffer> => bytesOf(embedded, variant);

/** The kernels module, compiled from bytes within this package. */
export const kernelsModule = /* @__PURE__ */ embeddedModule(bytesFor);

/** The same, for threads. */
export const sharedKernelsModule: ModuleSource | undefined = /* @__PURE__ */ sharedModule(bytesFor);
