// One build and one Chromium for all tests, and the things that a visitor does there.

import { readFileSync } from "node:fs";
import { loadModel } from "@maxmargin/sdk";
import { afterAll, beforeAll, beforeEach, expect } from "vitest";
import { needProgram } from "../../testing/programs.js";
import { CHROMIUM, FIREFOX } from "../lib/browser.js";
import { EMULATED_GPU } from "../webgpu/implementations.js";
import { launch, servePlayground, settled } from "./open.js";

export let server;
/** The running test's page. */
export let page;
let context;

/** Builds and serves the playground for the tests of the file. */
export function shareServer() {
  beforeAll(async () => {
    if (!CHROMIUM && !FIREFOX) return;
    server = await servePlayground();
  });
  afterAll(() => server?.stop());
}

/** Gives each test a blank page of one Chromium, and fails it if that page throws. */
export function shareChromium() {
  let browser;
  beforeAll(async () => {
    if (!CHROMIUM) return;
    browser = await launch(EMULATED_GPU);
    context = await browser.newContext({ reducedMotion: "reduce" });
  });
  afterAll(() => browser?.close());
  beforeEach(async (test) => {
    needProgram(test, "chromium");
    page = await context.newPage();
    page.setDefaultTimeout(80_000);
    const crashes = [];
    page.on("pageerror", (error) => crashes.push(error.message));
    return async () => {
      await page.close();
      expect(crashes).toEqual([]);
    };
  });
}

/** Opens a tab, and waits for the model that it starts with, if it has one. */
export async function visit(tab = "points") {
  await page.goto(`${server.url}#${tab}`);
  await page.locator(`#${tab}-page`).waitFor();
  const section = { points: "plane", text: "text-section" }[tab];
  return section && settled(page, section);
}

export const menu = (name) => page.getByRole("combobox", { name, exact: true });
export const slider = (name) => page.locator(`[type=range][name=${name}]:visible`);
export const button = (name) => page.getByRole("button", { name, exact: true });
export const press = (name) => button(name).click();

/** Picks from a menu, and waits for the plot. */
export async function choose(name, value) {
  await menu(name).selectOption(value);
  return settled(page);
}

/** Moves a slider, and waits for the plot. */
export async function slide(name, position) {
  await slider(name).fill(String(position));
  return settled(page);
}

/** Drops a file of these lines on the page, and does not wait for what follows. */
export function drop(name, lines) {
  return page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, lines.join("\n")],
  );
}

/** Presses a download button, checks the file's name, and returns its bytes. */
export async function download(label, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(label)]);
  expect(file.suggestedFilename()).toBe(name);
  return readFileSync(await file.path());
}

/** Imports the code of a module. At a data address it could import no file and no package. */
export const importCode = (bytes) =>
  import(`data:text/javascript;base64,${bytes.toString("base64")}`);

export const downloadModule = async (name) => importCode(await download("Module (.js)", name));
export const downloadModel = async (name) => loadModel(await download("Model (.mmsvm)", name));
