import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { readChunks, writeAtomically } from "@maxmargin/adapters/node";
import { expect, test } from "vitest";
import { failureOf } from "../../../testing/data.js";
import { temporaryFolder } from "../../../testing/programs.js";

test("a file streams through one small buffer", async () => {
  const path = join(temporaryFolder(), "data");
  const content = Buffer.alloc(3_500_000, "0123456");
  writeFileSync(path, content);
  const [copies, buffers] = [[], new Set()];
  for await (const chunk of readChunks(path)) {
    copies.push(chunk.slice());
    buffers.add(chunk.buffer);
  }
  expect(Buffer.concat(copies).equals(content)).toBe(true);
  expect([...buffers].map((buffer) => buffer.byteLength)).toEqual([2 ** 20]);
});

test("a reader of the earlier file still sees all of it, and a link stays a link", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "model"), "earlier");
  symlinkSync("model", join(folder, "link"));
  const reader = await open(join(folder, "model"));
  await writeAtomically(join(folder, "link"), "later");
  expect(await reader.readFile("utf8")).toBe("earlier");
  await reader.close();
  expect(readFileSync(join(folder, "model"), "utf8")).toBe("later");
  expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  expect(readdirSync(folder).sort()).toEqual(["link", "model"]);
});

test("a write that fails halfway leaves the earlier file, and nothing else", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "model"), "earlier");
  function* halfway() {
    yield "lat";
    throw Object.assign(new Error("full"), { code: "ENOSPC" });
  }
  const error = await failureOf(() => writeAtomically(join(folder, "model"), halfway()));
  expect(error).toMatchObject({
    code: "IO_FAILED",
    message: expect.stringMatching(/disk is full/),
  });
  expect(readFileSync(join(folder, "model"), "utf8")).toBe("earlier");
  expect(readdirSync(folder)).toEqual(["model"]);
});
