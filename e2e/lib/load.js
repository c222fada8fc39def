import { once } from "node:events";
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";

const CONNECTIONS = 16;

/** Posts a body many times over several connections. Counts each status, with its body. */
export async function postMany(url, body, times) {
  const agent = new Agent({ keepAlive: true });
  const counts = {};
  let sent = 0;
  async function keepPosting() {
    while (sent++ < times) {
      const [response] = await once(request(url, { method: "POST", agent }).end(body), "response");
      const answer = `${response.statusCode} ${await text(response)}`;
      counts[answer] = (counts[answer] ?? 0) + 1;
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepPosting)).finally(() =>
    agent.destroy(),
  );
  return counts;
}
