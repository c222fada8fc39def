import { createServer } from "node:net";
import { CLI, needProgram, temporaryFolder } from "../../../testing/programs.js";
import { start, until } from "./processes.js";

export const PASSWORD = "hunter2";

/** Starts Redis on a free port of loopback, until the test ends. */
export async function startServer(context) {
  needProgram(context, "redis-server");
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, "127.0.0.1", resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const flags = ["--bind", "127.0.0.1", "--port", port, "--save", "", "--requirepass", PASSWORD];
  const server = start("redis-server", flags, { cwd: temporaryFolder() });
  await until(() => server.seen.stdout.includes("Ready to accept"), context);
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  return { url, server };
}

/** Starts `maxmargin worker`, and waits until it takes jobs. */
export async function startWorker(url, context) {
  const worker = start(process.execPath, [CLI, "worker", "--redis", url, "--lease", 1]);
  await until(() => worker.seen.stderr.includes("Waiting for jobs"), context);
  return worker;
}
