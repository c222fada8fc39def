import { parametersOf } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { settled } from "./open.js";
import {
  choose,
  downloadModel,
  downloadModule,
  menu,
  page,
  press,
  slide,
  slider,
  visit,
} from "./visitor.js";

const boxOf = (selector) =>
  page.locator(selector).evaluate((shape) => {
    const { x, y, width, height } = shape.getBBox();
    return { left: x, right: x + width, top: y, bottom: y + height };
  });

/** At the optimum, every point that is not beyond its margin is a support vector. */
function unringedInsideMargins() {
  return page.evaluate(() => {
    const placeOf = (mark) => new DOMPoint().matrixTransform(mark.transform.baseVal[0].matrix);
    const rings = [...document.querySelectorAll("#vectors g")].map(({ style }) => {
      const [x, y] = style.translate.split(" ").map(Number.parseFloat);
      return { x, y };
    });
    return [...document.querySelectorAll("#marks .point")].filter((point) => {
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

/** Where the marks of a class lie in the plot. */
const placesOf = (label) =>
  page
    .locator(`#marks .class-${label}`)
    .evaluateAll((marks) =>
      marks.map(({ transform }) => [transform.baseVal[0].matrix.e, transform.baseVal[0].matrix.f]),
    );

/** The plot has its origin at (400, 260), and 200 pixels to a unit. */
const inPlane = ([left, top]) => [(left - 400) / 200, (260 - top) / 200];

/** The point of a class's reduced hull that lies furthest right if `side` is 1, or left if it is -1. */
function edgeOfHull(places, mu, side) {
  const lefts = places.map(([left]) => left).sort((a, b) => side * (b - a));
  return lefts.reduce((sum, left, k) => sum + left * Math.max(0, Math.min(mu, 1 - k * mu)), 0);
}

/** The tests of the plot. */
export function pointTests() {
  test("two points placed by keyboard get the bisector, with a margin through each", async () => {
    await visit();
    await choose("Kernel", "linear");
    await slider("C").fill("3");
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
    await visit();
    const result = await choose("Sample", "Three spirals");
    expect(result["Training accuracy"]).toBeGreaterThan(95);
    expect(page.workers()).toHaveLength(1);
    expect(await page.locator(".support").count()).toBe(result["Support vectors"]);
    expect(await unringedInsideMargins()).toBe(0);
  });

  test("each point lies in the region of the class that the model gives it, by pairs or against the rest", async () => {
    await visit();
    await menu("Sample").selectOption("Three spirals");
    const places = [await placesOf(0), await placesOf(1), await placesOf(2)].flat();
    for (const [solver, multiclass] of [
      ["smo", "ovo"],
      ["compact", "ovr"],
    ]) {
      await choose("Solver", solver);
      const model = await downloadModel("points.mmsvm");
      expect(model.data.multiclass).toBe(multiclass);
      const strays = await page.evaluate(
        ([places, labels]) =>
          places.filter(([x, y], k) => {
            const region = document.querySelector(`.boundary.class-${labels[k]}`);
            return !region.isPointInFill({ x, y }) && !region.isPointInStroke({ x, y });
          }),
        [places, model.predict(places.map(inPlane))],
      );
      expect(strays, solver).toEqual([]);
    }
  });

  test("a replay shows several boundaries, and ends on the same model", async () => {
    await visit();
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

  test("an online solver learns only the point that was clicked", async () => {
    await visit();
    expect((await choose("Solver", "lasvm")).status).toMatch(/learnt 150 new of 150/);
    expect(await unringedInsideMargins()).toBe(0);
    await page.locator("#stage").click({ position: { x: 100, y: 100 } });
    expect((await settled(page)).status).toMatch(/learnt 1 new of 151/);
    await press("Undo");
    expect((await settled(page)).status).toMatch(/learnt 150 new of 150/);
  });

  test("Undo brings back the points from before Clear, a sample and a click", async () => {
    await visit();
    const moons = await placesOf(0);
    await page.locator("#stage").click({ position: { x: 100, y: 100 } });
    const edited = await placesOf(0);
    await menu("Sample").selectOption("Rings");
    const rings = await placesOf(0);
    await press("Clear");
    expect(await placesOf(0)).toEqual([]);
    for (const expected of [rings, edited, moons]) {
      await press("Undo");
      expect(await placesOf(0)).toEqual(expected);
    }
    expect(await settled(page)).toMatchObject({ Points: 150, "Training accuracy": 100 });
    expect(await menu("Sample").inputValue()).toBe("Moons");
    expect(await page.locator("#undo:focus").getAttribute("aria-disabled")).toBe("true");
  });

  test("a reduced hull shrinks from the convex hull to a mean that can be seen", async () => {
    await visit();
    const circles = await placesOf(0);
    await page.getByLabel("Show reduced hulls").check();
    await slide("mu", 0);
    expect((await boxOf(".hull.class-0")).left).toBeCloseTo(edgeOfHull(circles, 1, -1), 0);
    await slide("mu", -2);
    expect((await boxOf(".hull.class-0")).left).toBeCloseTo(edgeOfHull(circles, 1 / 75, -1), 0);
    expect((await page.locator(".hull.class-0").boundingBox()).width).toBeGreaterThan(15);
    expect(await page.locator(".hull-settings").innerText()).toMatch(
      /only the drawing.*1\/75.*mean/,
    );
  });

  test("under reduced-hull, μ trains the model whose hulls are drawn", async () => {
    await visit();
    await menu("Solver").selectOption("reduced-hull");
    await menu("Kernel").selectOption("linear");
    await page.getByLabel("Show reduced hulls").check();
    // Each of the two hulls needs at least 1/μ points, and no more than all 75.
    const loose = await slide("mu", -1.5);
    expect(loose["Support vectors"]).toBeGreaterThanOrEqual(2 / 0.032);
    expect(loose["Support vectors"]).toBeLessThan(2 / 0.032 + 6);
    const circles = await placesOf(0);
    expect((await boxOf(".hull.class-0")).right).toBeCloseTo(edgeOfHull(circles, 0.032, 1), 0);
    expect(await slide("mu", -2)).toMatchObject({ error: "", "Support vectors": 150 });
    expect(await page.locator(".hull-settings").innerText()).toMatch(/μ stays at 1\/75/);

    await page.getByText("Options of reduced-hull").click();
    expect((await choose("hardMargin", "true")).error).toBe("");
    expect(await slider("mu").isDisabled()).toBe(true);
  });

  test("the size slider sets compact's vectors, which move from points, and its module is the plot's model", async () => {
    await visit();
    expect(await slider("size").isDisabled()).toBe(true);
    await press("Watch compact move its vectors");
    expect((await settled(page))["Support vectors"]).toBe(6);
    expect(await page.locator(":focus").getAttribute("name")).toBe("size");
    const result = await slide("size", 2);
    expect(await page.locator(".support").count()).toBe(4);

    const classes = [await placesOf(0), await placesOf(1)];
    const trails = await page
      .locator(".trail")
      .evaluateAll((lines) => lines.map(({ points }) => Array.from(points, ({ x, y }) => [x, y])));
    const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    expect(trails).toHaveLength(4);
    for (const trail of trails) {
      expect(Math.min(...classes.flat().map((place) => distance(place, trail[0])))).toBeLessThan(2);
      expect(distance(trail[0], trail.at(-1))).toBeGreaterThan(5);
    }

    const { predict } = await downloadModule("points.js");
    const hits = classes.flatMap((own, label) =>
      own.filter((at) => predict(inPlane(at)) === label),
    );
    expect((100 * hits.length) / 150).toBeCloseTo(result["Training accuracy"], 0);

    // The solver learns a scale for each axis, which the rings must undo.
    const model = await downloadModel("points.mmsvm");
    const { factors } = model.data.scaling;
    expect(Math.abs(factors[0] - 1)).toBeGreaterThan(0.01);
    const rings = await page
      .locator("#vectors g")
      .evaluateAll((all) =>
        all.map(({ style }) => style.translate.split(" ").map(Number.parseFloat)),
      );
    // The decision function is rebuilt from the rings alone, with the model's coefficients.
    const { coefficients, biases } = parametersOf(model);
    const gaussian = ([x, y]) =>
      Math.exp(-model.data.kernel.gamma * ((x * factors[0]) ** 2 + (y * factors[1]) ** 2));
    const atOrigin = rings.reduce(
      (sum, at, k) => sum + coefficients[0][k] * gaussian(inPlane(at)),
      biases[0],
    );
    expect(atOrigin).toBeCloseTo(model.decision([[0, 0]])[0], 3);
  });
}
