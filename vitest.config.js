import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run the sources, under the same names as `paths` in tsconfig.json.
    alias: [
      { find: /^@maxmargin\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@maxmargin\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ["{packages,examples}/*/test/**/*.test.js", "{bench,scripts,e2e}/**/*.test.js"],
    testTimeout: 90_000,
    hookTimeout: 300_000,
    isolate: false,
    reporters: ["dot"],
  },
});
