// Builds every package under packages/ into its own dist/, a file for each source file.

import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import "./build-pieces.js";
import "./build-pool.js";

const root = fileURLToPath(new URL("..", import.meta.url));

function compile(output) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--declaration", "--noCheck", "--rootDir", "packages", "--outDir", output];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: "inherit" });
  // The compiler renames imports in the code, but not in the declarations.
  for (const name of readdirSync(output, { recursive: true })) {
    if (!name.endsWith(".d.ts")) continue;
    const source = readFileSync(join(output, name), "utf8");
    // For a type that it infers, the compiler takes the shortest path, even through a package above.
    if (!/^(sdk|cli)\b/.test(name) && source.includes('import("@maxmargin/sdk'))
      throw new Error(`${name} would import the sdk. Write out the types of its exports.`);
    writeFileSync(join(output, name), source.replace(/("\.\.?\/[^"]*)\.ts"/g, '$1.js"'));
  }
}

/** In the workspace, `imports` names the sources. A tarball needs the same map over dist/. */
function checkImports(folder) {
  const { name, imports, publishConfig } = JSON.parse(readFileSync(join(folder, "package.json")));
  const wanted = JSON.stringify(imports)?.replace(/"\.\/src\/([^"]*)\.ts"/g, '"./dist/$1.js"');
  if (wanted === JSON.stringify(publishConfig?.imports)) return;
  throw new Error(`publishConfig.imports of ${name} must be ${wanted}`);
}

const output = mkdtempSync(join(tmpdir(), "maxmargin-build-"));
try {
  compile(output);
  for (const name of readdirSync(output)) {
    const folder = join(root, "packages", name);
    checkImports(folder);
    rmSync(join(folder, "dist"), { recursive: true, force: true });
    cpSync(join(output, name, "src"), join(folder, "dist"), { recursive: true });
    const generated = join(output, name, "generated");
    if (existsSync(generated)) cpSync(generated, join(folder, "generated"), { recursive: true });
  }
} finally {
  rmSync(output, { recursive: true, force: true });
}
