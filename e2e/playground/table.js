import { expect, test } from "vitest";
import { settled } from "./open.js";
import {
  button,
  download,
  downloadModel,
  downloadModule,
  drop,
  menu,
  page,
  press,
  slider,
  visit,
} from "./visitor.js";

const done = () => settled(page, "table-section");
const rowsOf = (count, row) => Array.from({ length: count }, (_, k) => row(k));

async function load(name, lines) {
  await drop(name, lines);
  return done();
}

const PARCELS = [
  "size,weight,kind",
  ...rowsOf(60, (k) => {
    const size = ((k * 7) % 30) / 10 + (k % 3 ? 0 : 10);
    return `${size},${2 * size + 0.5},${k % 3 ? "small" : "<b>large</b>"}`;
  }),
];

const HOUSES = rowsOf(120, (k) => {
  const [area, rooms] = [40 + ((k * 37) % 160), 1 + (k % 5)];
  return { area, rooms, price: 3000 * area + 20_000 * rooms + 5000 * Math.sin(k) };
});

/** The tests of the tab for tables. */
export function tableTests() {
  test("a CSV that is dropped on the plot gives scores, a model and a typed module, and its text stays text", async () => {
    await visit();
    const result = await load('my "parcels".csv', PARCELS);
    expect(result).toMatchObject({ error: "", Accuracy: 1, "Accuracy of a guess": 0.667 });
    expect(await page.locator(".result tbody th").allTextContents()).toContain("<b>large</b>");
    expect(await page.locator("table b").count()).toBe(0);

    const small = { size: 1, weight: 2.5 };
    expect((await downloadModel("my-parcels.mmsvm")).predictOne(small)).toBe("small");
    const { predict } = await downloadModule("my-parcels.js");
    expect([small, { size: 11, weight: 22.5 }].map(predict)).toEqual(["small", "<b>large</b>"]);
    expect(String(await download("Types (.d.ts)", "my-parcels.d.ts"))).toMatch(/weight"?: number/);

    expect((await load("ragged.csv", ["a,b", "1,x", "2,y,3", "4,x"])).error).toMatch(/line 3/i);
    expect(await button("Module (.js)").isDisabled()).toBe(true);
    expect((await load("one.csv", ["a", "1", "2"])).error).toMatch(/only one column/);
    expect((await load("few.csv", ["a,b", "1,2.5", "2,3.5"])).error).toMatch(/at least 5/);
  });

  test("prices get a useful model in any unit, and C and the solvers suit numbers", async () => {
    await visit("table");
    const houses = (unit) => [
      "rooms,area,price",
      ...HOUSES.map(({ rooms, area, price }) => `${rooms},${area},${price / unit}`),
    ];
    await menu("Solver").selectOption("lasvm");
    const inMillions = await load("houses.csv", houses(1e6));
    expect(await page.locator(".reason:visible").allTextContents()).toEqual([
      "lasvm cannot predict numbers, so block-smo stands in.",
    ]);
    const inFull = await load("houses.csv", houses(1));
    expect(inFull.R2).toBeGreaterThan(0.95);
    expect(inFull.R2).toBeCloseTo(inMillions.R2, 2);
    expect(inFull.MAE).toBeLessThan(inFull["MAE of a guess"] / 4);

    await slider("C").fill("-2");
    await press("Train");
    expect((await done()).R2).toBeLessThan(0.5);
    await slider("C").fill("1");
    await menu("Solver").selectOption("wsa-svr");
    await press("Train");
    expect((await done()).R2).toBeGreaterThan(0.95);
  });

  test("a visitor can say how each column is used, and so keep one that looks like row numbers", async () => {
    await visit("table");
    const rows = HOUSES.map(({ area, rooms, price }, k) => `${area},${k % 7},${rooms},${price}`);
    await load("houses.csv", ["area,,rooms,price", ...rows]);
    await page.locator("#table-section summary").click();
    await menu("Use of area").selectOption("number");
    await menu(/^Use of column 2/i).selectOption("ignore");
    await menu("Use of rooms").selectOption("category");
    expect((await done()).isOld).toBe(true);
    await press("Train");
    expect((await done()).R2).toBeGreaterThan(0.95);
    const { columns } = (await downloadModel("houses.mmsvm")).data.encoding;
    expect(columns).toMatchObject([
      { name: "area", kind: "number" },
      { name: "rooms", kind: "category" },
    ]);
  });

  test("scores and downloads are marked as old for as long as the settings differ", async () => {
    await visit("table");
    await load("parcels.csv", PARCELS);
    const marks = async () => [
      await page.locator("#table-section .old-note").isVisible(),
      await button("Module (.js)").isDisabled(),
    ];
    expect(await marks()).toEqual([false, false]);
    await menu("Kernel").selectOption("linear");
    expect(await marks()).toEqual([true, true]);
    await menu("Kernel").selectOption("rbf");
    expect(await marks()).toEqual([false, false]);
    await menu("Kernel").selectOption("laplacian");
    await press("Train");
    expect((await done()).status).toMatch(/made no difference/);
    expect(await marks()).toEqual([false, false]);
    expect((await downloadModel("parcels.mmsvm")).data.kernel.name).toBe("laplacian");
  });

  test("a last column of unique text gets a question and a preview, and long names fit a phone", async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    await visit("table");
    const kind = (k) => `Customers of kind ${k % 4} ${"who have a very long name ".repeat(4)}`;
    const asked = await load("notes.csv", [
      `,size,${"kind".repeat(30)},note`,
      ...rowsOf(80, (k) => `${k},${k % 4},${kind(k)},Note <i>${k}</i> says hello`),
    ]);
    expect(asked.status).toMatch(/^Which column.*"note" has 80 different values in 80 rows/);
    expect(asked.Accuracy).toBeUndefined();
    expect(await page.getByText("80 values: Note <i>0</i> says hello").isVisible()).toBe(true);
    expect(await page.locator("#label option").first().textContent()).toBe("Column 1 (no name)");
    expect(await page.locator("#goal option:enabled").allTextContents()).toEqual(["a class"]);
    const widths = () => [
      document.documentElement.scrollWidth,
      ...Array.from(
        document.querySelectorAll(".scroll"),
        (box) => box.scrollWidth - box.clientWidth,
      ),
    ];
    expect(await page.evaluate(widths)).toEqual([340]);

    await page.locator("#label").selectOption({ index: 2 });
    expect((await done()).Accuracy).toBe(1);
    expect(await page.evaluate(widths)).toEqual([340, 0]);
    await page.locator("#label").selectOption({ index: 0 });
    expect(await done()).toMatchObject({ error: "", isOld: false, R2: expect.any(Number) });
  });

  test("a long fit shows its progress, and Stop hands the focus to Train", async () => {
    await visit("table");
    const noise = (k) => (Math.sin(k) * 1e4) % 1;
    await drop("noise.csv", [
      "a,b,c",
      ...rowsOf(40_000, (k) => [1, 2, 3].map((c) => noise(3 * k + c))),
    ]);
    await page.getByText("Fit 1 of 2").waitFor();
    expect(await page.getByRole("progressbar").isVisible()).toBe(true);
    await button("Stop").press("Enter");
    expect((await done()).status).toBe("Stopped.");
    expect(await page.getByRole("progressbar").count()).toBe(0);
    expect(await page.locator(":focus").textContent()).toBe("Train");
    expect((await load("parcels.csv", PARCELS)).Accuracy).toBe(1);
  });
}
