import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run the sources, under the same names as `paths` in tsconfig.json.
    alias: [
      { find: /^@maxmargin\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@maxmargin\/([\w-]+)\/(.+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "checkout",
          include: ["{packages,examples}/*/test/**/*.test.js", "{bench,scripts,e2e}/**/*.test.js"],
          exclude: ["**/node_modules/**", "e2e/test/**"],
        },
      },
      {
        extends: true,
        test: { name: "installed", include: ["e2e/test/*.test.js"], globalSetup: "e2e/setup.js" },
      },
    ],
    testTimeout: 90_000,
    hookTimeout: 300_000,
    isolate: false,
    // Many tests spend their time waiting for a server, a browser or a GPU.
    maxWorkers: availableParallelism() + 1,
    reporters: ["dot"],
  },
});
