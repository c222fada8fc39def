import { once } from "node:events";
import { createServer } from "node:http";

/** Serves a Node request listener on a free port of loopback. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  async function stop() {
    server.close().closeAllConnections();
    await once(server, "close");
  }
  return { url: `http://127.0.0.1:${server.address().port}/`, stop };
}
