import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { need, temporaryFolder } from "../../testing/programs.js";
import { FIREFOX } from "../lib/browser.js";
import { launchFirefox, settled } from "./open.js";
import { importCode, server } from "./visitor.js";

/** The main path through the page, in a second browser. */
export function firefoxTests() {
  test("points, a table and text train, and a compiled module is saved", async (context) => {
    need(context, FIREFOX, "Firefox");
    need(
      context,
      Number.parseInt(process.versions.node, 10) >= 22,
      "Node 22, which Puppeteer needs,",
    );
    const folder = temporaryFolder();
    const browser = await launchFirefox(folder);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(80_000);
    const crashes = [];
    page.on("pageerror", (error) => crashes.push(error.message));

    await page.goto(server.url);
    expect(await settled(page)).toMatchObject({
      status: "block-smo converged on wasm.",
      "Training accuracy": 100,
    });
    await page.click("#stage");
    await page.click("#points-page .slider button");
    expect(await settled(page)).toMatchObject({ Points: 151, "Support vectors": 6 });
    expect(await page.$$(".trail")).toHaveLength(6);

    await page.click("#table-tab");
    const table = join(folder, "sizes.csv");
    const rows = Array.from({ length: 40 }, (_, k) =>
      k % 2 ? `${k / 40},low` : `${5 + k / 40},high`,
    );
    writeFileSync(table, ["size,kind", ...rows].join("\n"));
    await (await page.$("#table-section [type=file]")).uploadFile(table);
    expect(await settled(page, "table-section")).toMatchObject({ error: "", Accuracy: 1 });

    await page.click("#text-tab");
    expect((await settled(page, "text-section")).error).toBe("");
    await page.locator("#message").fill("my password");
    expect(await page.$eval("#verdict", (verdict) => verdict.textContent)).toMatch(
      /^The class is account, most of all for “password”/,
    );
    await page.click("#text-section .downloads button");
    // Firefox makes an empty file first, and puts the whole one in its place.
    const saved = () => readFileSync(join(folder, "messages.js"));
    await expect.poll(() => saved().length, { timeout: 60_000 }).toBeGreaterThan(0);
    expect((await importCode(saved())).predict("my password")).toBe("account");
    expect(crashes).toEqual([]);
  });
}
