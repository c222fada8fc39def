// Holds the public API to its record in api/. With --update, rewrites the record.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { typeReports } from "./api/types.js";
import "./build-packages.js";
import { root } from "./entry-points.js";

// These import the builds, so they can be loaded only now.
const { commandReport } = await import("./api/command.js");
const { handlerReport } = await import("./api/handler.js");
const { exportsReport, pluginsReport } = await import("./api/names.js");

const reports = {
  ...typeReports(),
  "command.txt": commandReport(),
  "exports.txt": exportsReport(),
  "handler.txt": await handlerReport(),
  "plugins.txt": await pluginsReport(),
};

function write(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of Object.entries(reports)) writeFileSync(join(folder, name), text);
}

function check() {
  const fresh = mkdtempSync(join(tmpdir(), "maxmargin-api-"));
  write(fresh);
  const diff = ["--no-pager", "diff", "--no-index", "--exit-code", "api", fresh];
  const { status } = spawnSync("git", diff, { cwd: root, stdio: "inherit" });
  rmSync(fresh, { recursive: true });
  if (status === 0) return;
  console.error("The API differs from its record. If that is meant, run: pnpm api:update");
  process.exitCode = 1;
}

if (process.argv.includes("--update")) write(join(root, "api"));
else check();
