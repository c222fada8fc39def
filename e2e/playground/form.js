import { registry, trainClassifier } from "@maxmargin/sdk";
import { expect, test } from "vitest";
import { settled } from "./open.js";
import { choose, menu, page, slide, slider, visit } from "./visitor.js";

const offered = (name) => menu(name).locator("option:enabled").allTextContents();
const greyed = (name) => menu(name).locator("option:disabled").allTextContents();
const openOptions = (plugin) =>
  page.locator("#points-page").getByText(`Options of ${plugin}`).click();

/** What a screen reader reads with a control. */
const noteOf = (control) =>
  control.evaluate(({ ariaDescribedByElements }) => ariaDescribedByElements[0].textContent);

async function enter(name, text) {
  const box = page.getByRole("textbox", { name, exact: true });
  await box.fill(text);
  await box.press("Enter");
  return settled(page);
}

/** Whether a tap on the middle of an element would reach it. */
const isInView = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const hit = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    return top >= 0 && bottom <= innerHeight && element.contains(hit);
  });

/** The tests of the settings. */
export function formTests() {
  test("the menus are the registry's, and a solver limits the kernels and policies", async () => {
    await visit();
    expect(await offered("Solver")).toEqual(
      registry.names("solver").filter((name) => name !== "wsa-svr"),
    );
    expect(await greyed("Solver")).toEqual(["wsa-svr (cannot predict classes)"]);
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

  test("every solver on offer trains, and C is greyed out just where the library ignores it", async () => {
    await visit();
    const x = [
      [0, 0],
      [0, 1],
      [2, 0],
      [2, 1],
    ];
    for (const solver of await offered("Solver")) {
      expect((await choose("Solver", solver)).error, solver).toBe("");
      const { report } = await trainClassifier(x, [0, 0, 1, 1], { solver, C: 2 });
      const isIgnored = report.warnings.some((warning) => warning.includes("C has no effect"));
      expect(await slider("C").isDisabled(), solver).toBe(isIgnored);
      expect((await noteOf(slider("C"))).includes("no use for C"), solver).toBe(isIgnored);
    }
  });

  test("an inner solver's limits are the form's, and are put down to it", async () => {
    await visit();
    await menu("Solver").selectOption("cluster-svm");
    expect(await greyed("Inner solver")).toContain("reduced-hull (cannot work inside cluster-svm)");
    await menu("Solver").selectOption("fast-local");
    expect((await choose("Inner solver", "linear")).error).toBe("");
    expect(await noteOf(menu("Kernel"))).toBe(
      "rbf does not work with the inner solver linear, so linear stands in.",
    );
    // Its local models are weights, which are no places in the plane.
    expect(await page.locator(".support").count()).toBe(0);
    await menu("Inner solver").selectOption("proximity");
    expect(await slider("C").isDisabled()).toBe(false);
    await openOptions("proximity");
    await menu("hardMargin").selectOption("true");
    expect(await slider("C").isDisabled()).toBe(true);

    await menu("Inner solver").selectOption("smo");
    await openOptions("fast-local");
    await menu("variant").selectOption("lazy");
    expect(await menu("Inner solver").isDisabled()).toBe(true);
    expect(await noteOf(menu("Inner solver"))).toMatch(/fast-local has no use/);
    await menu("variant").selectOption("cover");
    expect(await menu("Inner solver").isDisabled()).toBe(false);
  });

  test("an option has an effect, or the page says that it had none", async () => {
    await visit();
    await choose("Solver", "online-linear");
    await openOptions("online-linear");
    expect(await enter("epochs", "3")).toMatchObject({ Iterations: 3 * 150 });
    const longer = await enter("epochs", "7");
    expect(longer.Iterations).toBe(7 * 150);
    expect(longer.status).toMatch(/as one batch\.$/);
    // With two classes, a row has only one rival.
    expect((await enter("rivals", "2")).status).toMatch(/made no difference/);
    expect((await slide("C", -2)).status).not.toMatch(/made no difference/);
  });

  test("on a phone, a bad option is told beside its box with the plot in view, and can be mended", async () => {
    await page.setViewportSize({ width: 390, height: 664 });
    await visit();
    await openOptions("rbf");
    const gamma = page.getByRole("textbox", { name: "gamma" });
    await gamma.fill("abc");
    expect((await settled(page)).isOld).toBe(true);
    expect((await enter("gamma", "abc")).error).toMatch(/gamma.*above 0.*"abc"/);
    expect(await noteOf(gamma)).toMatch(/gamma.*above 0.*"abc"/);
    for (const part of [gamma, page.locator(".fault:not(:empty)"), page.locator("#stage")]) {
      expect(await isInView(part), String(part)).toBe(true);
    }
    expect(await page.locator(".boundary").count()).toBe(0);
    expect(await page.locator("#plane .downloads button:enabled").count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    expect(await enter("gamma", "2")).toMatchObject({ error: "", isOld: false });
    expect(await noteOf(gamma)).toBe("");
    expect(await page.locator(".boundary").count()).toBe(2);
  });
}
