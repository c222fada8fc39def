// The real runtimes and tools, and ways to run them that keep them off the network.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { need } from "../../testing/programs.js";

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const installed = (path) => join(ROOT, "e2e/node_modules", path);

const isNode20 = (path) => `${spawnSync(path, ["--version"]).stdout}`.startsWith("v20.");
const node20 = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "node"))
  .find(isNode20);

/** The Node that runs the tests. */
export const NODE = [process.execPath];
const NODE_MAJOR = Number.parseInt(process.versions.node, 10);
/** The oldest Node that is supported, if the machine has it on the PATH, and else the one we have. */
export const OLDEST_NODE = node20 ? [node20] : NODE;
export const OLDEST_NODE_NAME = `Node ${node20 ? 20 : NODE_MAJOR}`;

/** Skips the test unless this Node can run wrangler, which bundles for workerd, and changesets. */
export function needNode22(context) {
  need(context, NODE_MAJOR >= 22, "Node 22 or later");
}

export const DENO = [installed("deno/deno"), "run", "--no-prompt", "--cached-only"];
export const BUN = [installed("bun/bin/bun.exe"), "--no-install"];
export const WORKERD = [installed("workerd/bin/workerd")];
export const WRANGLER = [...NODE, installed("wrangler/bin/wrangler.js")];
export const PNPM = [...NODE, installed("pnpm/bin/pnpm.cjs")];
export const JEST = [installed("jest/bin/jest.js")];
export const ATTW = [...NODE, installed("@arethetypeswrong/cli/dist/index.js")];
export const TSC = [...NODE, join(ROOT, "node_modules/typescript/bin/tsc")];
export const CHANGESET = [...NODE, join(ROOT, "node_modules/@changesets/cli/bin.js")];

const NO_CALLS_HOME = {
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  // The banner is what looks for an update.
  WRANGLER_HIDE_BANNER: "true",
  NEXT_TELEMETRY_DISABLED: "1",
  // Next would otherwise look up the binaries of other platforms.
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

/** Nothing of the developer's own settings, caches or tokens. `site` is from `createSite`. */
function environmentOf({ home, registry }) {
  const PATH = [dirname(NODE[0]), process.env.PATH].join(delimiter);
  const own = { HOME: home, TMPDIR: home, npm_config_registry: registry };
  return { PATH, CI: "true", NO_COLOR: "1", ...own, ...NO_CALLS_HOME };
}

function launch(site, [program, ...args], { cwd = site.app, stdio, env } = {}) {
  const settings = { cwd, stdio, env: { ...environmentOf(site), ...env }, timeout: 280_000 };
  const child = spawn(program, args.map(String), settings);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const failure = (fault) =>
    new Error(`${program} ${args.join(" ")} ${fault}:\n${output.stdout}${output.stderr}`);
  return { child, output, failure, ended: once(child, "close") };
}

/** Runs a command to its end, and returns what it printed. It has to succeed. */
export async function run(site, command, { input, ...options } = {}) {
  const { child, output, failure, ended } = launch(site, command, options);
  child.stdin.on("error", () => {}).end(input);
  const [code, signal] = await ended;
  if (code !== 0) throw failure(`ended with ${code ?? signal}`);
  return output.stdout;
}

/** Starts a server on loopback, and waits until it prints the port that it was given. */
export async function startServer(site, command, options) {
  const { child, failure, ended } = launch(site, command, {
    ...options,
    stdio: Array(4).fill("pipe"),
  });
  const port = await new Promise((resolve, reject) => {
    ended.then(() => reject(failure("ended")), reject);
    for (const input of child.stdio.slice(1)) {
      createInterface({ input }).on("line", (line) => {
        const found = /(?:127\.0\.0\.1:|"port":)(\d+)/.exec(line);
        if (found) resolve(found[1]);
      });
    }
  });
  async function stop() {
    child.kill("SIGKILL");
    await ended;
  }
  return { url: `http://127.0.0.1:${port}/`, pid: child.pid, stop };
}
