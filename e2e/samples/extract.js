import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { findPages } from "./pages.js";

const FENCE = /^```(?:ts|js|typescript|javascript)\n(.*?)^```/gms;

/** Every block of JavaScript or TypeScript in the manual, with its page and first line. */
export function findSamples(root) {
  return findPages(root).flatMap((page) => {
    const text = readFileSync(join(root, page), "utf8");
    return Array.from(text.matchAll(FENCE), ({ 1: code, index }) => ({
      page,
      line: text.slice(0, index).split("\n").length + 1,
      code,
    }));
  });
}

const parse = (code) => ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest).statements;
const isExported = ({ modifiers }) => modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword;

/** The names that a module's `export const` statements declare. */
export const exportedNames = (code) => namesIn(parse(code).filter(isExported));

/** The names that top-level statements declare or import. */
function namesIn(statements) {
  const names = [];
  function visit(node) {
    if (ts.isImportClause(node)) {
      if (node.name) names.push(node.name.text);
      ts.forEachChild(node, visit);
    } else if (!node.name) {
      if (!ts.isBlock(node) && !ts.isExpression(node)) ts.forEachChild(node, visit);
    } else if (ts.isIdentifier(node.name)) names.push(node.name.text);
    else visit(node.name);
  }
  statements.forEach(visit);
  return names;
}

/**
 * Makes a module of a sample, by importing what it takes for granted from `givens`, a list of
 * modules with their names. Its lines keep the numbers that they have on the page.
 */
export function toModule({ code, line }, givens) {
  const declared = namesIn(parse(code));
  const words = new Set(code.match(/\w+/g));
  const imports = givens.flatMap(([path, names]) => {
    const wanted = names.filter((name) => words.has(name) && !declared.includes(name));
    declared.push(...wanted);
    return wanted.length > 0 ? `import { ${wanted.join(", ")} } from ${JSON.stringify(path)};` : [];
  });
  // The test starts a server of its own, whichever one the sample names.
  const local = code.replace(/"rediss?:[^"]*"/g, "String(process.env.REDIS_URL)");
  return `${imports.join(" ")}${"\n".repeat(line - 1)}${local}`;
}

/** The shell commands of a page, as one script. */
export function findCommands(root, page) {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(/^```sh\n(.*?)^```/gms);
  return Array.from(blocks, ([, commands]) => commands).join("");
}
