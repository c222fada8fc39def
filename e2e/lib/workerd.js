import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { run, startServer, WORKERD, WRANGLER } from "./programs.js";

export const COMPATIBILITY_DATE = "2026-01-01";

const MODULE_KINDS = { ".js": "esModule", ".wasm": "wasm", ".mmsvm": "data" };

/** The settings of a workerd that runs these files, the script first, and can reach nothing. */
function configOf(files) {
  const modules = files
    .filter((file) => extname(file) in MODULE_KINDS)
    .sort((a, b) => b.endsWith(".js") - a.endsWith(".js"))
    .map((file) => `(name = "${file}", ${MODULE_KINDS[extname(file)]} = embed "${file}")`);
  return `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (modules = [${modules}], compatibilityDate = "${COMPATIBILITY_DATE}")),
        (name = "internet", network = (allow = [])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`;
}

/** Has wrangler bundle the worker in `cwd` as for an upload. Returns a function that starts it. */
export async function bundleWorker(site, cwd) {
  const upload = mkdtempSync(join(site.folder, "upload-"));
  await run(site, [...WRANGLER, "deploy", "--dry-run", "--outdir", upload], { cwd });
  writeFileSync(join(upload, "config.capnp"), configOf(readdirSync(upload)));
  const command = [...WORKERD, "serve", "config.capnp", "--control-fd=3"];
  return () => startServer(site, command, { cwd: upload });
}

/** The CPU time that a process on Linux has had so far, in milliseconds, over all its threads. */
export function cpuTimeOf(pid) {
  const threads = readdirSync(`/proc/${pid}/task`);
  const timeOf = (thread) =>
    readFileSync(`/proc/${pid}/task/${thread}/schedstat`, "utf8").split(" ")[0];
  return threads.reduce((sum, thread) => sum + Number(timeOf(thread)), 0) / 1e6;
}

/** The resident memory of a process on Linux, now and at its peak, in MiB. */
export function memoryOf(pid) {
  const status = readFileSync(`/proc/${pid}/status`, "utf8");
  const field = (name) => Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)[1]) / 1024;
  return { now: field("VmRSS"), peak: field("VmHWM") };
}
