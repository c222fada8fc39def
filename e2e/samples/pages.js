import { globSync } from "tinyglobby";

const PAGES = ["*.md", "docs/*.md", "{packages,examples}/*/README.md"];

/** The paths of the manual's pages and of the READMEs. */
export const findPages = (root) => globSync(PAGES, { cwd: root }).sort();
