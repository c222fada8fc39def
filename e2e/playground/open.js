import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { CHROMIUM, OFFLINE } from "../lib/browser.js";

const root = fileURLToPath(new URL("../../examples/playground", import.meta.url));

/** Builds the playground and serves it as `pnpm playground` does, but on a free port. */
export async function servePlayground() {
  const outDir = mkdtempSync(join(tmpdir(), "maxmargin-playground-"));
  const config = { root, logLevel: "error", build: { outDir } };
  await build(config);
  const server = await preview({ ...config, preview: { port: 0 } });
  async function stop() {
    await server.close();
    rmSync(outDir, { recursive: true, force: true });
  }
  return { url: server.resolvedUrls.local[0], stop };
}

/** Starts Chromium off the network. */
export function launch(flags = []) {
  return chromium.launch({ executablePath: CHROMIUM, args: [...flags, ...OFFLINE] });
}

/** Waits for a section's work to end, and returns its status, error and figures. */
export async function settled(page, id = "plane") {
  await page.waitForFunction((id) => document.getElementById(id).dataset.state === "idle", id, {
    timeout: 80_000,
  });
  return page.evaluate((id) => {
    const section = document.getElementById(id);
    const figures = [...section.querySelectorAll("dt")].map((name) => [
      name.textContent,
      Number.parseFloat(name.nextSibling.textContent.replaceAll(",", "")),
    ]);
    return {
      status: section.querySelector(".status").textContent,
      error: section.querySelector(".error").textContent,
      ...Object.fromEntries(figures),
    };
  }, id);
}
