// Three real implementations of WebGPU, each on a software driver so that all machines agree.

import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { CHROMIUM, OFFLINE } from "../lib/browser.js";
import { listen } from "../lib/loopback.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const DENO = join(here, "../node_modules/.bin/deno");
const TIMEOUT = 280_000;

// Dawn rejects Debian 12's lavapipe, so it gets the SwiftShader that comes with Chromium.
const SWIFTSHADER = "/usr/lib/chromium/vk_swiftshader_icd.json";
const PROCESSOR = process.arch === "arm64" ? "aarch64" : "x86_64";
const LAVAPIPE = ["json", `${PROCESSOR}.json`]
  .map((ending) => `/usr/share/vulkan/icd.d/lvp_icd.${ending}`)
  .find(existsSync);

// SwiftShader takes seconds to compile its own zeroing of workgroup memory. Dawn can emit a loop.
const QUICK_COMPILE = "disable-dawn-features=use_vulkan_zero_initialize_workgroup_memory_extension";

/** The flags that give Chromium a software adapter. */
export const EMULATED_GPU = [
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  `--${QUICK_COMPILE}`,
];

/** The start of a command line, with its environment, in each runtime that has the command. */
export const RUNTIMES = {
  Deno: {
    program: DENO,
    flags: ["run", "--no-prompt", "--no-config", "--no-remote", "--allow-read", "--allow-write"],
    env: {
      VK_ICD_FILENAMES: LAVAPIPE,
      DENO_WEBGPU_BACKEND: "vulkan",
      DENO_NO_UPDATE_CHECK: "1",
    },
    isPresent: LAVAPIPE !== undefined,
    needs: "mesa-vulkan-drivers",
  },
  Node: {
    program: process.execPath,
    flags: [],
    env: { VK_ICD_FILENAMES: SWIFTSHADER },
    isPresent: existsSync(SWIFTSHADER),
    needs: "chromium",
  },
};

/** Bundles the scenarios, from the sources, with a script that uses `runScenarios`. */
async function bundle(script, platform) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { runScenarios } from "./scenarios.js"; ${script}`,
      resolveDir: here,
    },
    bundle: true,
    format: "esm",
    platform,
    external: ["webgpu"],
    write: false,
  });
  return outputFiles[0].text;
}

async function inProcess({ program, env }, args, script) {
  const code = await bundle(script, "node");
  const options = { cwd: here, env: { ...process.env, ...env }, timeout: TIMEOUT };
  const running = promisify(execFile)(program, args, { ...options, maxBuffer: 2 ** 26 });
  running.child.stdin.end(code);
  return JSON.parse((await running).stdout);
}

async function inChromium() {
  const code = await bundle("globalThis.run = () => runScenarios(navigator.gpu);", "browser");
  // WebGPU needs a secure context, and the loopback address is one.
  const server = await listen((_, response) =>
    response.setHeader("content-type", "text/html").end(),
  );
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: [...EMULATED_GPU, ...OFFLINE],
  });
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    await page.addScriptTag({ content: code, type: "module" });
    await page.waitForFunction("globalThis.run !== undefined");
    return JSON.parse(await page.evaluate("run().then(JSON.stringify)"));
  } finally {
    await browser.close();
    await server.stop();
  }
}

const printing = (gpu) => `console.log(JSON.stringify(await runScenarios(${gpu})));`;

/** `run` gives the result of every scenario. */
export const IMPLEMENTATIONS = [
  {
    ...RUNTIMES.Deno,
    name: "Deno",
    // With no permission at all.
    run: () =>
      inProcess(RUNTIMES.Deno, ["run", "--no-prompt", "--ext=js", "-"], printing("navigator.gpu")),
  },
  {
    ...RUNTIMES.Node,
    name: "Dawn under Node",
    run: () =>
      inProcess(
        RUNTIMES.Node,
        ["--input-type=module"],
        `import { create } from "webgpu"; ${printing(`create(["${QUICK_COMPILE}"])`)}`,
      ),
  },
  { name: "Chromium", isPresent: CHROMIUM !== undefined, needs: "chromium", run: inChromium },
];
