import { lstat, mkdir, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { MaxMarginError } from "@maxmargin/sdk";
import { Argument, type Command } from "commander";
import { addCompileFlags, type CompileFlags, compileFile } from "../compile/flags.ts";
import { addExamples } from "../help.ts";
import { PLATFORMS, type PlatformName } from "../init/platforms.ts";
import { projectFiles } from "../init/project.ts";
import { interruptible } from "../interrupt.ts";
import { printTable } from "../output.ts";

export function addInit(program: Command): void {
  const command = program
    .command("init")
    .description("write a small project that serves a model; no file is overwritten")
    .addArgument(new Argument("<platform>", "where it will run").choices(Object.keys(PLATFORMS)))
    .argument("<model>", "a .mmsvm, LIBSVM, LIBLINEAR or ONNX model")
    .argument("[folder]", "where to write it (default: a new folder, named after the platform)")
    .action(run);
  addExamples(addCompileFlags(command), [
    "init cloudflare churn.mmsvm churn-api",
    "init next intents.mmsvm --max-bytes 200KB",
  ]);
}

async function run(
  name: PlatformName,
  path: string,
  given: string | undefined,
  flags: CompileFlags,
): Promise<void> {
  const platform = PLATFORMS[name];
  const folder = given ?? `${name}-app`;
  const module = join(folder, "model.js");
  // Compression can take a while, so the usual clash is found before it.
  await refuseExisting([module, join(folder, "package.json")]);
  const compiled = await compileFile(path, module, platform.runtime, flags);
  const own = Object.entries(projectFiles(platform, compiled.model, folder));
  const files = new Map([
    ...own.map(([file, text]) => [join(folder, file), text] as const),
    ...compiled.files,
  ]);
  await refuseExisting([...files.keys()]);
  await interruptible(() => createAll(files));
  printTable([
    ["wrote", [...files.keys()].join(", ")],
    ["model", `${compiled.bytes} bytes, gzipped`],
    ["to serve it", `in ${folder}, run: ${platform.start}`],
    ["then ask", `${platform.url}, as README.md shows`],
  ]);
}

async function refuseExisting(paths: readonly string[]): Promise<void> {
  // A link that leads nowhere is there too.
  const found = await Promise.all(
    paths.map((path) =>
      lstat(path).then(
        () => path,
        () => [],
      ),
    ),
  );
  const existing = found.flat();
  if (existing.length === 0) return;
  throw new MaxMarginError(
    "IO_FAILED",
    `Nothing was written, since init overwrites no file, and there is already ${existing.join(", ")}. Name another folder.`,
  );
}

/** Creates all the files or none. One that has appeared in the meantime is a failure, and stays. */
async function createAll(files: ReadonlyMap<string, string | Uint8Array>): Promise<void> {
  const created: string[] = [];
  for (const [path, content] of files) {
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, "", { flag: "wx" });
      created.push(path);
      await writeFile(path, content);
    } catch (cause) {
      await Promise.all(created.map((each) => rm(each, { force: true })));
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new MaxMarginError("IO_FAILED", `Cannot write ${path}: ${reason}.`, { cause });
    }
  }
}
