import type { ModuleSource, Variant } from "../modules.ts";
import { embeddedModule } from "./embedding.ts";

// The import section of our modules: its id and length, and the one import "env"."memory", which
// ends with the flags 0 and a minimum of one page.
const IMPORT = [..."\x03env\x06memory\x02"].map((character) => character.charCodeAt(0));
const PLAIN = [2, 15, 1, ...IMPORT, 0, 1];
// The flags 3 ask for a shared memory, which must state a maximum: here 65,536 pages.
const SHARED = [2, 18, 1, ...IMPORT, 3, 1, 0x80, 0x80, 4];

/** The same module on a shared memory. It differs in nothing else, so it needs no build of its own. */
export function sharedModule(bytesFor: (variant: Variant) => Uint8Array): ModuleSource {
  return embeddedModule((variant) => {
    const plain = bytesFor(variant);
    const at = plain.findIndex((_, start) => PLAIN.every((byte, k) => plain[start + k] === byte));
    const shared = new Uint8Array(plain.length + SHARED.length - PLAIN.length);
    shared.set([...plain.subarray(0, at), ...SHARED]);
    shared.set(plain.subarray(at + PLAIN.length), at + SHARED.length);
    return shared;
  });
}
