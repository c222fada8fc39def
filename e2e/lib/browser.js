import { cpSync, existsSync, mkdtempSync, readFileSync } from "node:fs";
import { delimiter, extname, join } from "node:path";
import { build as esbuild } from "esbuild";
import { chromium } from "playwright-core";
import { createServer, build as vite } from "vite";
import { listen } from "./loopback.js";

const onPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** The path of Chromium, if it is installed. */
export const CHROMIUM = onPath("chromium");

/** The path of Firefox, if it is installed. */
export const FIREFOX = onPath("firefox-esr") ?? onPath("firefox");

/** The flags that keep Chromium off the network. */
export const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const TYPES = { ".html": "text/html", ".js": "text/javascript" };

function serveFolder(folder, headers) {
  return listen((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = join(folder, pathname === "/" ? "index.html" : pathname);
    const type = TYPES[extname(file)];
    if (!type || !existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { "content-type": type, ...headers }).end(readFileSync(file));
  });
}

/** Each way to serve the page in `root`, which has index.html, main.js and maybe train-worker.js. */
const BUNDLERS = {
  async esbuild(site, root, headers) {
    const outdir = mkdtempSync(join(site.folder, "page-"));
    const entryPoints = ["main.js", "train-worker.js"].map((name) => join(root, name));
    const options = { bundle: true, splitting: true, format: "esm", outdir };
    await esbuild({ entryPoints: entryPoints.filter(existsSync), ...options });
    cpSync(join(root, "index.html"), join(outdir, "index.html"));
    return serveFolder(outdir, headers);
  },

  async Vite(site, root, headers) {
    const outDir = mkdtempSync(join(site.folder, "page-"));
    await vite({ root, configFile: false, logLevel: "error", build: { outDir } });
    return serveFolder(outDir, headers);
  },

  async "Vite's dev server"(site, root, headers) {
    const cacheDir = mkdtempSync(join(site.app, "node_modules/.vite-"));
    // Vite does not scan the scripts of workers, and reloads the page when one brings a new import.
    const optimizeDeps = { include: ["maxmargin/worker/serve"] };
    const server = { host: "127.0.0.1", port: 0, headers };
    const dev = await createServer({
      root,
      cacheDir,
      configFile: false,
      logLevel: "error",
      server,
      optimizeDeps,
    });
    await dev.listen();
    return { url: dev.resolvedUrls.local[0], stop: () => dev.close() };
  },
};

/** Bundles and serves the page in `root`, and opens it in Chromium. */
export async function openPage(site, bundler, root, headers = {}) {
  const server = await BUNDLERS[bundler](site, root, headers);
  const browser = await chromium.launch({ executablePath: CHROMIUM, args: OFFLINE });
  const page = await browser.newPage();
  await page.goto(server.url);
  async function stop() {
    await browser.close();
    await server.stop();
  }
  return { page, stop };
}
