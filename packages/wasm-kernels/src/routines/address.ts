import { MaxMarginError } from "@maxmargin/core";

/** Gives the address of an array in a workspace's memory. */
export type AddressOf = (array: ArrayBufferView) => number;

/** Makes the address function of one memory. It refuses foreign arrays, which WASM cannot see. */
export function addressesIn(buffer: ArrayBuffer): AddressOf {
  return (array) => {
    if (array.buffer === buffer) return array.byteOffset;
    throw new MaxMarginError(
      "INVALID_PLUGIN",
      "A routine was given an array from outside its workspace. Allocate it from the same workspace.",
    );
  };
}
