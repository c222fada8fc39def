import { readFileSync } from "node:fs";
import { loadModel, registry } from "@maxmargin/sdk";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { needProgram } from "../../testing/programs.js";
import { CHROMIUM } from "../lib/browser.js";
import { EMULATED_GPU } from "../webgpu/implementations.js";
import { launch, servePlayground, settled } from "./open.js";

let server;
let browser;
let page;

beforeAll(async () => {
  if (CHROMIUM) [server, browser] = await Promise.all([servePlayground(), launch(EMULATED_GPU)]);
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

beforeEach(async (context) => {
  needProgram(context, "chromium");
  page = await browser.newPage({ reducedMotion: "reduce" });
  const crashes = [];
  page.on("pageerror", (error) => crashes.push(error.message));
  await page.goto(server.url);
  await settled(page);
  return async () => {
    await page.close();
    expect(crashes).toEqual([]);
  };
});

const menu = (name) => page.getByRole("combobox", { name, exact: true });
const press = (name) => page.getByRole("button", { name }).click();
const offered = (name) => menu(name).locator("option:enabled").allTextContents();
const boxOf = (selector) =>
  page.locator(selector).evaluate((shape) => {
    const { x, y, width, height } = shape.getBBox();
    return { left: x, right: x + width, top: y, bottom: y + height };
  });

async function choose(name, value) {
  await menu(name).selectOption(value);
  return settled(page);
}

async function drop(name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
  return settled(page, "table");
}

/** At the optimum, every point that is not beyond its margin is a support vector. */
function unringedInsideMargins() {
  return page.evaluate(() => {
    const placeOf = (mark) => new DOMPoint().matrixTransform(mark.transform.baseVal[0].matrix);
    const rings = [...document.querySelectorAll("g:has(> .support)")].map(placeOf);
    return [...document.querySelectorAll("#points .point")].filter((point) => {
      const place = placeOf(point);
      const margin = document.querySelector(`.margin.${point.classList[1]}`);
      const isRinged = rings.some(({ x, y }) => Math.hypot(x - place.x, y - place.y) < 0.1);
      return !isRinged && !margin.isPointInFill(place) && !margin.isPointInStroke(place);
    }).length;
  });
}

async function type(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("two points placed by keyboard get the bisector, with a margin through each", async () => {
  await choose("Kernel", "linear");
  await page.locator("#c").fill("3");
  await page.getByRole("button", { name: "Clear" }).press("Enter");
  expect((await settled(page)).status).toMatch(/Add points of two classes/);
  // From the centre at 400, a circle goes to 360 and a square to 460.
  await type("Tab", "Tab", "ArrowLeft", "ArrowLeft", "Enter");
  await type(...Array(4).fill("Shift+Tab"), "ArrowRight", ...Array(4).fill("Tab"));
  await type(...Array(5).fill("ArrowRight"), "Space");
  expect(await settled(page)).toMatchObject({ Points: 2, "Training accuracy": 100 });
  expect((await boxOf(".boundary.class-0")).right).toBeCloseTo(410, 0);
  expect((await boxOf(".margin.class-0")).right).toBeCloseTo(360, 0);
  expect((await boxOf(".margin.class-1")).left).toBeCloseTo(460, 0);
});

test("three classes train in a worker, and each point inside a margin is ringed", async () => {
  const result = await choose("Sample", "Three spirals");
  expect(result["Training accuracy"]).toBeGreaterThan(95);
  expect(page.workers()).toHaveLength(1);
  expect(await page.locator(".support").count()).toBe(result["Support vectors"]);
  expect(await unringedInsideMargins()).toBe(0);
});

test("a replay shows several boundaries, and ends on the same model", async () => {
  const path = () => page.locator(".boundary.class-0").getAttribute("d");
  const before = await path();
  const seen = await page.evaluateHandle(() => {
    const paths = new Set();
    const regions = document.querySelector("#regions");
    const note = () => paths.add(regions.innerHTML);
    new MutationObserver(note).observe(regions, { childList: true });
    return paths;
  });
  await press("Replay training");
  await settled(page);
  expect(await seen.evaluate((paths) => paths.size)).toBeGreaterThan(3);
  expect(await path()).toBe(before);
});

test("the menus are the registry's, and a solver limits the kernels and policies", async () => {
  expect(await offered("Solver")).toEqual(registry.names("solver"));
  expect(await offered("Backend")).toEqual(registry.names("backend"));
  const secondOrder = await choose("Solver", "smo");
  expect(await offered("Policy")).not.toContain("violators");
  const firstOrder = await choose("Policy", "mvp");
  expect(firstOrder.Iterations).toBeGreaterThan(secondOrder.Iterations);
  expect((await choose("Backend", "js")).status).toBe("smo converged on js.");
  expect((await choose("Solver", "linear")).error).toBe("");
  expect(await offered("Kernel")).toEqual(["linear"]);
  await choose("Solver", "smo");
  expect(await menu("Kernel").inputValue()).toBe("rbf");
});

test("an online solver learns only the point that was clicked", async () => {
  expect((await choose("Solver", "lasvm")).status).toMatch(/learnt 150 new of 150/);
  expect(await unringedInsideMargins()).toBe(0);
  await page.locator("#stage").click({ position: { x: 100, y: 100 } });
  expect((await settled(page)).status).toMatch(/learnt 1 new of 151/);
  await press("Undo");
  expect((await settled(page)).status).toMatch(/learnt 150 new of 150/);
});

test("a reduced hull shrinks from the convex hull to the mean", async () => {
  const lefts = await page
    .locator("#points .class-0")
    .evaluateAll((points) => points.map((point) => point.transform.baseVal[0].matrix.e));
  await page.getByLabel("Show reduced hulls").check();
  await page.locator("#mu").fill("0");
  expect((await boxOf(".hull.class-0")).left).toBeCloseTo(Math.min(...lefts), 0);
  await page.locator("#mu").fill("-2");
  const mean = lefts.reduce((sum, left) => sum + left) / lefts.length;
  expect((await boxOf(".hull.class-0")).left).toBeCloseTo(mean, 0);
});

test("a bad option is told in words, and mending it brings the model back", async () => {
  await page.getByText("Options of rbf").click();
  const gamma = page.getByLabel("gamma");
  await gamma.fill("-1");
  await gamma.press("Enter");
  expect((await settled(page)).error).toMatch(/gamma.*above 0.*-1/);
  expect(await page.locator(".boundary").count()).toBe(0);
  await gamma.fill("2");
  await gamma.press("Enter");
  expect((await settled(page)).error).toBe("");
  expect(await page.locator(".boundary").count()).toBe(2);
});

test("a dropped CSV gives scores and a model, keeps text as text, and fits a phone", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  const rows = Array.from({ length: 60 }, (_, row) => {
    const size = ((row * 7) % 30) / 10 + 10 * (row % 2);
    return `${size},${2 * size + 0.5},${row % 2 ? "<b>large</b>" : "small"}`;
  });
  const result = await drop("parcels.csv", ["size,weight,kind", ...rows].join("\n"));
  expect(result).toMatchObject({ error: "", Accuracy: 1 });
  expect(await page.locator("#table tbody th").allTextContents()).toContain("<b>large</b>");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download the model" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("parcels.mmsvm");
  const model = await loadModel(readFileSync(await download.path()));
  expect(model.predictOne({ size: 1, weight: 2.5 })).toBe("small");

  await page.locator("#label").selectOption("weight");
  expect((await settled(page, "table")).R2).toBeGreaterThan(0.95);
  expect((await drop("ragged.csv", "a,b\n1,x\n2,y,3\n4,x\n")).error).toMatch(/line 3/i);
  expect(await page.getByRole("link").count()).toBe(0);
});

test("the comparison can be stopped, runs both backends, and owns up to emulation", async () => {
  await page.locator("#rows").selectOption("20000");
  await press("Compare");
  await page.locator("#race .stop").click();
  expect((await settled(page, "race")).status).toBe("Stopped.");
  await page.locator("#rows").selectOption("500");
  await press("Compare");
  expect((await settled(page, "race")).status).toMatch(/agree on (100|99\.\d)%.*emulated/);
  expect(await page.locator("#race tbody th").allTextContents()).toEqual(["WASM", "WebGPU"]);
});

test("without a GPU, the comparison says so", async () => {
  const plain = await launch(["--disable-gpu"]);
  onTestFinished(() => plain.close());
  const other = await plain.newPage({ reducedMotion: "reduce" });
  await other.goto(server.url);
  await settled(other);
  await other.locator("#rows").selectOption("500");
  await other.getByRole("button", { name: "Compare" }).click();
  expect((await settled(other, "race")).status).toMatch(/Only WASM could run here.*WebGPU/);
});
