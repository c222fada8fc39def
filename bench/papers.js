// Reruns the papers' experiments where the data is at hand: papers.js DATA_FOLDER [METHOD...].
// Each file in papers/ exports a function from the data folder to the rows of its table.

import { readdirSync } from "node:fs";
import { printTable } from "./lib/measure.js";

const [folder, ...chosen] = process.argv.slice(2);
if (!folder) throw new Error("Usage: papers.js DATA_FOLDER [METHOD...]");

const files = readdirSync(new URL("papers", import.meta.url)).filter((name) =>
  name.endsWith(".js"),
);
for (const method of chosen.length > 0 ? chosen : files.map((name) => name.slice(0, -3))) {
  const { default: experiment } = await import(`./papers/${method}.js`);
  console.log(`### ${method}\n`);
  printTable(await experiment(folder));
}
