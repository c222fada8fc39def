// Our packages say `sideEffects: false`, which lets a user's bundler drop any file that is not used. In
// dist/ many files are one, so this plugin says the same of each top-level variable.

import { readFileSync } from "node:fs";
import ts from "typescript";

const isPlain = (node) =>
  ts.isLiteralExpression(node) || ts.isFunctionLike(node) || ts.isIdentifier(node);

/** The source, with every top-level initial value in a call that is marked as pure. */
function markPure(path) {
  const source = readFileSync(path, "utf8");
  const values = ts
    .createSourceFile(path, source, ts.ScriptTarget.Latest)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .map(({ initializer }) => initializer)
    .filter((value) => value && !isPlain(value));
  return values.reduceRight(
    (text, { pos, end }) =>
      `${text.slice(0, pos)} /* @__PURE__ */ (() => (${text.slice(pos, end)}))()${text.slice(end)}`,
    source,
  );
}

const marked = new Map();

/** An esbuild plugin. No top-level variable of a library's source may be there for its side effect. */
export const pureVariables = {
  name: "pure-variables",
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]packages[\\/][\w-]+[\\/]src[\\/].*\.ts$/ }, ({ path }) => {
      if (!marked.has(path)) marked.set(path, markPure(path));
      return { contents: marked.get(path), loader: "ts" };
    });
  },
};
