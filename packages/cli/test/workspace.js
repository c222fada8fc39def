import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { maxmargin, temporaryFolder } from "../../../testing/programs.js";

/** A folder with these files, and the means to run the command in it. */
export function workspace(files) {
  const cwd = temporaryFolder();
  const write = (name, content) => writeFileSync(join(cwd, name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    cwd,
    write,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    run: (line, input) => maxmargin(Array.isArray(line) ? line : line.split(" "), { cwd, input }),
  };
}
