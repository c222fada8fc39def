// Shared data is stored by its content. Each long array has a key of its own, so the rows travel once
// even when later batches share them with other options.

import { createHash, type Hash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { Redis } from "ioredis";
import { KEPT_SECONDS, PREFIX } from "./link.ts";

const LONG_ARRAY = 1024;
// Redis takes at most 512 MB in one value, and answers nobody else while it reads one.
const PIECE_BYTES = 2 ** 24;

const isPlain = (node: unknown): node is Record<string, unknown> =>
  typeof node === "object" && node !== null && Object.getPrototypeOf(node) === Object.prototype;

/** A hash of plain data. Unlike its serialised bytes, it is the same in every run. */
export function digestOf(tree: unknown): string {
  return feed(createHash("sha256"), tree).digest("hex").slice(0, 40);
}

function feed(hash: Hash, node: unknown): Hash {
  if (ArrayBuffer.isView(node)) {
    hash.update(`${node.constructor.name} ${node.byteLength},`);
    return hash.update(new Uint8Array(node.buffer, node.byteOffset, node.byteLength));
  }
  if (!Array.isArray(node) && !isPlain(node)) {
    return hash.update(`${typeof node} ${typeof node === "number" ? node : JSON.stringify(node)},`);
  }
  const items = Array.isArray(node) ? node : Object.entries(node);
  hash.update(`${Array.isArray(node) ? "[" : "{"}${items.length},`);
  for (const item of items) feed(hash, item);
  return hash;
}

/** A copy of a tree, in which `change` may put something else in the place of any node. */
function rewrite(node: unknown, change: (node: unknown) => unknown): unknown {
  const changed = change(node);
  if (changed !== undefined) return changed;
  if (Array.isArray(node)) return node.map((item) => rewrite(item, change));
  if (!isPlain(node)) return node;
  return Object.fromEntries(
    Object.entries(node).map(([key, item]) => [key, rewrite(item, change)]),
  );
}

/** Cuts shared data into parts by their keys. The part at `root` refers to the others. */
export function toParts(shared: unknown): { root: string; parts: Map<string, unknown> } {
  const parts = new Map<string, unknown>();
  function add(part: unknown): string {
    const key = `${PREFIX}:data:${digestOf(part)}`;
    parts.set(key, part);
    return key;
  }
  const tree = rewrite(shared, (node) => {
    const isList = Array.isArray(node) || ArrayBuffer.isView(node);
    return isList && "length" in node && Number(node.length) >= LONG_ARRAY
      ? { $part: add(node) }
      : undefined;
  });
  return { root: add(tree), parts };
}

/** Renews the parts that Redis has, and sends those that it lacks. `ask` watches each request. */
export async function storeParts(
  redis: Redis,
  parts: ReadonlyMap<string, unknown>,
  ask: <T>(work: Promise<T>) => Promise<T>,
): Promise<void> {
  for (const [key, part] of parts) {
    if (await ask(redis.expire(key, KEPT_SECONDS))) continue;
    const bytes = serialize(part);
    const draft = `${key}:${crypto.randomUUID()}`;
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      await ask(redis.rpush(draft, bytes.subarray(start, start + PIECE_BYTES)));
      await ask(redis.expire(draft, KEPT_SECONDS));
    }
    await ask(redis.rename(draft, key));
  }
}

/** Makes a reader of shared data, which gives `undefined` if a part is missing. It keeps the last parts. */
export function partReader(redis: Redis): (root: string) => Promise<unknown> {
  let held = new Map<string, unknown>();

  async function read(key: string): Promise<unknown> {
    const pieces = await redis.lrangeBuffer(key, 0, -1);
    return pieces.length > 0 ? deserialize(Buffer.concat(pieces)) : undefined;
  }

  const keyOf = (node: unknown): string | undefined =>
    isPlain(node) && typeof node.$part === "string" ? node.$part : undefined;

  return async (root) => {
    const tree = await read(root);
    const needed = new Map<string, unknown>();
    rewrite(tree, (node) => {
      const key = keyOf(node);
      return key && needed.set(key, held.get(key));
    });
    held = needed;
    for (const [key, part] of held) held.set(key, part ?? (await read(key)));
    if ([...held.values()].includes(undefined)) return undefined;
    return rewrite(tree, (node) => held.get(keyOf(node) ?? ""));
  };
}
