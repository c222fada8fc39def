import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { CHROMIUM, FIREFOX, OFFLINE } from "../lib/browser.js";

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

/** Starts Firefox off the network, with its downloads going to a folder. */
export async function launchFirefox(downloads) {
  // It is imported late because it needs Node 22. It has an alias because, under its own name, npx
  // follows a chain of hoisted packages from it to the pnpm of these tests, and `npx pnpm@10` fails.
  const { default: puppeteer } = await import("puppeteer-core");
  return puppeteer.launch({
    browser: "firefox",
    executablePath: FIREFOX,
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.trr.mode": 5, // No look-ups over HTTPS either.
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "browser.download.folderList": 2, // The folder below, and not the user's own.
      "browser.download.dir": downloads,
      "ui.prefersReducedMotion": 1,
    },
  });
}

/** Waits for a section's work to end, and returns its status, error and figures. It takes a page of either browser. */
export async function settled(page, id = "plane") {
  const isIdle = `document.getElementById(${JSON.stringify(id)}).dataset.state === "idle"`;
  await page.waitForFunction(isIdle);
  return page.evaluate((id) => {
    const section = document.getElementById(id);
    const figures = [...section.querySelectorAll("dt")].map((name) => [
      name.textContent,
      Number.parseFloat(name.nextSibling.textContent.replaceAll(",", "")),
    ]);
    return {
      status: section.querySelector(".status").textContent,
      error: section.querySelector(".error").textContent,
      isOld: section.hasAttribute("data-old"),
      ...Object.fromEntries(figures),
    };
  }, id);
}
