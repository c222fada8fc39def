#!/usr/bin/env node
import module from "node:module";

// From Node 22 on, a later run then skips compiling. It covers only what is imported afterwards.
module.enableCompileCache?.();
const { run } = await import("./index.ts");

process.exitCode = await run(process.argv.slice(2));
