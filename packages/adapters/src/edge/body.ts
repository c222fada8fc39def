import { Refusal } from "./refusal.ts";

/** Reads a JSON body, and stops reading as soon as it is known to be past `maxBytes`. */
export async function readJson(request: Request, maxBytes: number): Promise<unknown> {
  const encoding = request.headers.get("content-encoding") ?? "identity";
  if (encoding.toLowerCase() !== "identity") {
    throw new Refusal(415, "UNSUPPORTED", "The body is compressed. Send it as plain JSON.");
  }
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge(maxBytes);
  const text = request.body ? await readText(request.body, maxBytes) : "";
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal(400, "INVALID_DATA", `The body is not JSON (${error}).`);
  }
}

async function readText(body: ReadableStream<Uint8Array>, maxBytes: number): Promise<string> {
  const reader = body.getReader();
  // A replacement character would turn a category into another one without a word.
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  try {
    for (let size = 0; size <= maxBytes; ) {
      const { done, value } = await reader.read();
      if (done) return text + decoder.decode();
      size += value.byteLength;
      if (size <= maxBytes) text += decoder.decode(value, { stream: true });
    }
  } catch {
    throw new Refusal(400, "INVALID_DATA", "The body is cut short, or is not UTF-8 text.");
  } finally {
    // Cancelling would make some servers close the connection before the refusal is sent.
    reader.releaseLock();
  }
  throw tooLarge(maxBytes);
}

function tooLarge(maxBytes: number): Refusal {
  const message = `The body is over the limit of ${maxBytes} bytes. Send fewer rows at a time.`;
  return new Refusal(413, "TOO_LARGE", message);
}
