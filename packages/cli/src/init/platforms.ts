// What differs between the projects that `init` writes. None of it depends on the model.

import type { CompileRuntime } from "@maxmargin/sdk";

/** A platform, and its part of a project. */
export interface Platform {
  readonly title: string;
  readonly runtime: CompileRuntime;
  /** The commands that install the project and serve it. */
  readonly start: string;
  /** Where it then answers. */
  readonly url: string;
  /** How it gets into production, as a sentence. */
  readonly deploy: string;
  readonly scripts: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  /** The folders that its tools make. */
  readonly ignored?: readonly string[];
  /** Its own files. `name` is the project's, and `handler` the specifier of the handler's entry. */
  files(name: string, handler: string): Record<string, string>;
}

export type PlatformName = keyof typeof PLATFORMS;

export const toJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

function script(handler: string, model: string, lines: readonly string[]): string {
  const imports = [
    `import { createPredictHandler } from "${handler}";`,
    `import * as model from "${model}";`,
  ];
  return [...imports, "", ...lines, ""].join("\n");
}

const OWN_SERVER = "It listens on 127.0.0.1:8000, unless HOST and PORT say otherwise.";

const cloudflare: Platform = {
  title: "Cloudflare Workers",
  runtime: "workerd",
  start: "npm install && npm start",
  url: "http://localhost:8787/",
  deploy: "`npm run deploy` uploads it to your account.",
  scripts: { start: "wrangler dev", deploy: "wrangler deploy" },
  devDependencies: { wrangler: "^4.173.1" },
  ignored: [".wrangler"],
  files: (name, handler) => ({
    "worker.js": script(handler, "./model.js", [
      "export default { fetch: createPredictHandler(model) };",
    ]),
    "wrangler.json": toJson({ name, main: "worker.js", compatibility_date: "2026-01-01" }),
  }),
};

const deno: Platform = {
  title: "Deno",
  runtime: "any",
  start: "npm install && deno task start",
  url: "http://127.0.0.1:8000/",
  deploy: OWN_SERVER,
  scripts: { start: "deno run --allow-net --allow-env=HOST,PORT server.js" },
  files: (_, handler) => ({
    "server.js": script(handler, "./model.js", [
      'const hostname = Deno.env.get("HOST") ?? "127.0.0.1";',
      'const port = Number(Deno.env.get("PORT") ?? 8000);',
      "Deno.serve({ hostname, port }, createPredictHandler(model));",
    ]),
  }),
};

const bun: Platform = {
  title: "Bun",
  runtime: "any",
  start: "bun install && bun start",
  url: "http://127.0.0.1:8000/",
  deploy: OWN_SERVER,
  scripts: { start: "bun server.js" },
  files: (_, handler) => ({
    "server.js": script(handler, "./model.js", [
      "const server = Bun.serve({",
      '  hostname: Bun.env.HOST ?? "127.0.0.1",',
      "  port: Bun.env.PORT ?? 8000,",
      "  fetch: createPredictHandler(model),",
      "});",
      'console.log("Listening on", server.url.href);',
    ]),
  }),
};

const next: Platform = {
  title: "Next.js",
  runtime: "any",
  start: "npm install && npm run dev",
  url: "http://localhost:3000/api/predict",
  deploy: "`npm run build && npm start` serves it for production, and Vercel deploys it as it is.",
  scripts: { dev: "next dev", build: "next build", start: "next start" },
  dependencies: { next: "^16.0.0", react: "^19.0.0", "react-dom": "^19.0.0" },
  ignored: [".next"],
  files: (_, handler) => ({
    "app/api/predict/route.js": script(handler, "../../../model.js", [
      "const handler = createPredictHandler(model);",
      "",
      "export const GET = (request) => handler(request);",
      "export const POST = (request) => handler(request);",
    ]),
  }),
};

export const PLATFORMS = { cloudflare, deno, bun, next };
