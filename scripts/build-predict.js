// Builds `maxmargin/predict`, which has 32 KB gzipped for all that a model with a classic kernel loads.

import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { minify } from "terser";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/**
 * Properties that only this bundle's own code reads, and so may have shorter names. None is in a
 * file, in the public API, in what a plugin or a backend is handed, or among a WASM module's exports.
 */
const PRIVATE =
  `meanNonZeros meanSquaredNorm maxSquaredNorm squaredNorms operate bodyStart header tree
  confidences drain isValid isMeasured reserve isPrecomputed blanks allAsync mapAsync heap tile allocate
  pivots norms isInverted isFull passes pivotFactor offsetPower isDirect record padded bands
  writePivots queries chunk engine models holds results int32 term edits estimate turned
  storedValue pickedValue distantValue multiplyAdd batchProduct smoByte smoStep scan kernelValue
  kernelFeature costlyValue pluginFormula plainKernelValue plainKernelFeature slowPass rowVisit
  textCharacter textCell`.split(/\s+/);

const namesIn = (list) => list.split(",").map((name) => name.trim().replace(/^type .*/, ""));

/** The file that a package's barrel takes a value from. */
function sourceOf(name, barrel) {
  const exports = readFileSync(barrel, "utf8").matchAll(
    /^export (?:\{([^}]*)\}|\*) from "(.*)";/gm,
  );
  for (const [, list, path] of exports) {
    const file = join(dirname(barrel), path);
    const found = list === undefined ? sourceOf(name, file) : namesIn(list).includes(name) && file;
    if (found) return found;
  }
}

/** esbuild takes all files behind a barrel as needed at the start, so imports are pointed past the barrels. */
const pastBarrels = {
  name: "past-barrels",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(
        /^(import|export) \{([^}]*)\} from "@maxmargin\/([\w-]+)\/?(.*)";/gm,
        (_, verb, list, folder, subpath) =>
          namesIn(list)
            .filter(Boolean)
            .map((name) => {
              const file = sourceOf(
                name.split(" ")[0],
                join(packages, folder, "src", subpath, "index.ts"),
              );
              return `${verb} { ${name} } from ${JSON.stringify(file)};`;
            })
            .join(""),
      ),
    }));
  },
};

/** Builds the entry, the chunk that it starts with, and the one that it imports on demand. */
export async function buildPredict(options) {
  const { outputFiles } = await build({
    ...options,
    plugins: [...options.plugins, pastBarrels],
    splitting: true,
    chunkNames: "predict-[name]-[hash]",
    minifyIdentifiers: true,
    write: false,
  });
  const nameCache = {};
  for (const { path, text } of outputFiles) {
    // It cannot list its plugins, so nobody could read their descriptions.
    const bare = text.replace(/\bdescription: (["']).+?\1/g, 'description: "-"');
    // Terser's output gzips about 1 KB smaller than esbuild's.
    const { code } = await minify(bare, {
      module: true,
      ecma: 2020,
      compress: { passes: 2, inline: 1, reduce_funcs: false, hoist_funs: true },
      mangle: { properties: { builtins: true, regex: new RegExp(`^(${PRIVATE.join("|")})$`) } },
      nameCache,
      format: { ascii_only: true },
    });
    writeFileSync(path, code);
    // The files must agree on properties, but each names its own variables.
    delete nameCache.vars;
  }
}
