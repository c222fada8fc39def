import { basename, resolve } from "node:path";
import type { Model } from "@maxmargin/sdk";
import { madeUpRows } from "@maxmargin/sdk/internal";
import { ownDependency } from "./dependency.ts";
import { type Platform, toJson } from "./platforms.ts";

// Cloudflare takes no longer name for a Worker.
const MAX_NAME_LENGTH = 54;

/** A name that npm and Cloudflare both accept. */
function nameOf(folder: string): string {
  const words = basename(resolve(folder))
    .toLowerCase()
    .slice(0, MAX_NAME_LENGTH)
    .match(/[a-z0-9]+/g);
  return words?.join("-") ?? "model";
}

// The request lies in a file of its own, so that no name or category has to be quoted for a shell.
function readmeOf(name: string, { title, start, url, deploy, runtime }: Platform): string {
  const flag = runtime === "any" ? "" : ` --runtime ${runtime}`;
  return `# ${name}

Serves a compiled maxmargin model on ${title}.

\`\`\`sh
${start}
\`\`\`

A GET describes the model's input. \`request.json\` has a made-up row to start from.

\`\`\`sh
curl ${url}
curl ${url} --data @request.json
\`\`\`

${deploy} Anyone who can reach it can use it.

To serve a newer model, run \`npx maxmargin compile MODEL -o model.js${flag}\`.
`;
}

/** The files of a project in `folder`, apart from the compiled model. */
export function projectFiles(
  platform: Platform,
  model: Model,
  folder: string,
): Record<string, string> {
  const name = nameOf(folder);
  const own = ownDependency(folder);
  const { scripts, dependencies, devDependencies, ignored = [] } = platform;
  return {
    "package.json": toJson({
      name,
      private: true,
      type: "module",
      scripts,
      dependencies: { [own.name]: own.specifier, ...dependencies },
      devDependencies,
    }),
    ...platform.files(name, `${own.name}/handler`),
    "request.json": `${JSON.stringify({ rows: madeUpRows(model.data, 1) })}\n`,
    "README.md": readmeOf(name, platform),
    ".gitignore": ["node_modules", ...ignored].map((each) => `${each}/\n`).join(""),
  };
}
