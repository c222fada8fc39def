import { createSite } from "./lib/site.js";

/** Packs and installs once for all tests under e2e/test, which get the site from `inject`. */
export default async function setup(project) {
  const { site, remove } = await createSite();
  project.provide("site", site);
  return remove;
}
