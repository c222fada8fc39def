import { type Compilation, compile, loadModel } from "maxmargin";

/** A saved model as an ES module, with its declarations and its gzipped size. */
export async function compileModel(
  signal: AbortSignal,
  saved: Uint8Array,
): Promise<Pick<Compilation, "code" | "types" | "bytes">> {
  signal.throwIfAborted();
  const { code, types, bytes } = await compile(await loadModel(saved));
  return { code, types, bytes };
}
