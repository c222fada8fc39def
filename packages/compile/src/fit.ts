// `compress` limits a model's file, and the limit here is on its gzipped module. The second rises
// with the first, nearly in a line, so a few secant steps find the largest file that fits.

import { isMaxMarginError, MaxMarginError, type Model } from "@maxmargin/core";

/** A module, as far as its size goes. */
interface Sized {
  readonly bytes: number;
  readonly codeBytes: number;
  readonly model: Model;
}

// Two programs that gzip differ by a little, and one may store the file's name.
const SLACK_SHARE = 0.005;
const SLACK_BYTES = 32;
// A module that fills this share of its room is not worth another compression.
const FULL_SHARE = 0.96;
const USUAL_TRIES = 4;
const MAX_TRIES = 12;
// About what a file's header takes, and a module does without.
const HEADER_BYTES = 1500;

export async function gzippedSize(content: string | Uint8Array<ArrayBuffer>): Promise<number> {
  const zipped = new Blob([content]).stream().pipeThrough(new CompressionStream("gzip"));
  return (await new Response(zipped).arrayBuffer()).byteLength;
}

/** The largest module within `maxBytes` that a few calls of `shrink`, with the size of a file, find. */
export async function fitWithin<Module extends Sized>(
  maxBytes: number,
  whole: Module,
  shrink: (fileBytes: number) => Promise<Module>,
): Promise<Module> {
  const room = maxBytes * (1 - SLACK_SHARE) - SLACK_BYTES;
  if (whole.bytes <= room) return whole;
  const aim = (room * (1 + FULL_SHARE)) / 2;
  // Files of `low` bytes fit or cannot be made, and files of `high` bytes are too large.
  let [low, high] = [0, whole.model.toBytes().length];
  let best: Module | undefined;
  let least = whole.bytes;
  // The first guess takes a byte of the file to be a byte of the module.
  let fileBytes = Math.max(aim - whole.codeBytes, 0) + HEADER_BYTES;

  for (let tries = 0; tries < (best ? USUAL_TRIES : MAX_TRIES) && high - low > 1; tries++) {
    fileBytes = Math.floor(
      fileBytes >= low + 1 && fileBytes < high ? fileBytes : between(low, high),
    );
    const module = await shrink(fileBytes).catch(unlessTooSmall);
    if (!module || module.bytes <= room) low = fileBytes;
    else high = Math.min(fileBytes, module.model.toBytes().length);
    if (!module) continue;
    least = Math.min(least, module.bytes);
    if (module.bytes <= room && module.bytes > (best?.bytes ?? 0)) best = module;
    if (best && best.bytes >= FULL_SHARE * room) break;
    const growth = (aim - module.codeBytes) / Math.max(1, module.bytes - module.codeBytes);
    fileBytes = HEADER_BYTES + Math.max(1, fileBytes - HEADER_BYTES) * growth;
  }
  if (best) return best;
  if (whole.bytes <= maxBytes) return whole;
  const needed = Math.ceil((least + SLACK_BYTES) / (1 - SLACK_SHARE));
  throw new MaxMarginError(
    "INFEASIBLE",
    `Option maxBytes is ${maxBytes}, but the smallest module found for this model needs ${needed} bytes, of which ${whole.codeBytes} are code. Raise maxBytes.`,
  );
}

/** The middle on a scale of ratios, since the two may be far apart. */
function between(low: number, high: number): number {
  return Math.max(low + 1, Math.sqrt(Math.max(low, 1) * high));
}

function unlessTooSmall(error: unknown): undefined {
  if (isMaxMarginError(error) && error.code === "INFEASIBLE") return undefined;
  throw error;
}
