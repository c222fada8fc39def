import { createRequire } from "node:module";

/** The WASM build of libsvm-js. */
export async function loadLibsvmJs() {
  // Its loader takes `fetch` as the sign of a browser, and would then not read its WASM from disk.
  const { fetch } = globalThis;
  globalThis.fetch = undefined;
  const Svm = await createRequire(import.meta.url)("libsvm-js/wasm");
  globalThis.fetch = fetch;
  return Svm;
}
