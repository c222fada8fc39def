import { readFileSync } from "node:fs";
import { join } from "node:path";
import { EdgeRuntime, runServer } from "edge-runtime";
import { build } from "esbuild";

/** As on Vercel, each `.wasm?module` import becomes a global that holds a compiled module. */
function wasmBindings(bindings) {
  return {
    name: "wasm-bindings",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /\.wasm\?module$/ }, ({ path, resolveDir }) => ({
        path: join(resolveDir, path.replace("?module", "")),
        namespace: "binding",
      }));
      onLoad({ filter: /./, namespace: "binding" }, ({ path }) => {
        const name = `wasm${Object.keys(bindings).length}`;
        bindings[name] = readFileSync(path);
        return { contents: `export default ${name};` };
      });
    },
  };
}

/** Bundles a module whose default export is a handler. Returns a function that starts it. */
export async function bundleEdgeFunction(entry) {
  const bindings = {};
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    conditions: ["edge-light"],
    globalName: "entry",
    footer: { js: 'addEventListener("fetch", (e) => e.respondWith(entry.default(e.request)));' },
    plugins: [wasmBindings(bindings)],
  });
  return async () => {
    const modules = Object.entries(bindings).map(([name, bytes]) => [
      name,
      new WebAssembly.Module(bytes),
    ]);
    const runtime = new EdgeRuntime({
      initialCode: outputFiles[0].text,
      codeGeneration: { strings: false, wasm: false },
      extend: (context) => Object.assign(context, Object.fromEntries(modules)),
    });
    const { url, close } = await runServer({ runtime, host: "127.0.0.1", port: 0 });
    return { url, stop: close };
  };
}
