import { expect, onTestFinished, test } from "vitest";
import { launch, settled } from "./open.js";
import { button, page, press, server, visit } from "./visitor.js";

/** The tests of the comparison of backends. */
export function speedTests() {
  test("the comparison can be stopped, runs both backends, and owns up to emulation", async () => {
    await visit("speed");
    await page.locator("#rows").selectOption("20000");
    await press("Compare");
    await button("Stop").press("Enter");
    expect((await settled(page, "race")).status).toBe("Stopped.");
    expect(await page.locator(":focus").textContent()).toBe("Compare");
    await page.locator("#rows").selectOption("500");
    await press("Compare");
    expect((await settled(page, "race")).status).toMatch(/agree on (100|99\.\d)%.*emulated/);
    expect(await page.locator("#race tbody th").allTextContents()).toEqual(["WASM", "WebGPU"]);
    await page.locator("#rows").selectOption("5000");
    expect((await settled(page, "race")).isOld).toBe(true);
  });

  test("without a GPU, the plot and the comparison say so in a visitor's words", async () => {
    const plain = await launch(["--disable-gpu"]);
    onTestFinished(() => plain.close());
    const other = await plain.newPage({ reducedMotion: "reduce" });
    other.setDefaultTimeout(80_000);
    await other.goto(server.url);
    await other.getByRole("combobox", { name: "Backend" }).selectOption("webgpu");
    expect((await settled(other)).error).toBe(
      'This browser cannot run that backend. WebGPU found no adapter. Choose the backend "auto".',
    );
    await other.getByRole("tab", { name: "Points" }).press("ArrowLeft");
    await other.locator("#rows").selectOption("500");
    await other.getByRole("button", { name: "Compare" }).click();
    expect((await settled(other, "race")).status).toMatch(/Only WASM could run here.*WebGPU/);
  });
}
