import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { findPages } from "./pages.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const proseOf = (page) => readFileSync(join(ROOT, page), "utf8").replace(/^```.*?^```/gms, "");

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/** A page's links, other than those to the web. */
function linksOf(page) {
  return Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link);
}

function isBroken(page, link) {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return true;
  return anchor !== undefined && !anchorsOf(target).includes(anchor);
}

test("a link to a missing page or heading counts as broken", () => {
  const links = ["docs/text.md", "#limits", "docs/nothing.md", "docs/text.md#nothing"];
  expect(links.map((link) => isBroken("README.md", link))).toEqual([false, false, true, true]);
});

test("every link in the manual leads to a file and a heading that exist", () => {
  const broken = findPages(ROOT).flatMap((page) =>
    linksOf(page)
      .filter((link) => isBroken(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const pages = findPages(ROOT).filter((page) => page.startsWith("docs/"));
  expect(linksOf("README.md")).toEqual(expect.arrayContaining(pages));
});
