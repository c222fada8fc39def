import { expect, test } from "vitest";
import { settled } from "./open.js";
import { downloadModule, drop, page, visit } from "./visitor.js";

const done = () => settled(page, "text-section");

async function ask(message) {
  await page.getByRole("textbox", { name: "Try a message" }).fill(message);
  return {
    verdict: await page.locator("#verdict").textContent(),
    classes: await page.locator(".ranking span").allTextContents(),
    scores: (await page.locator(".ranking b").allTextContents()).map(Number),
    helpers: await page.locator(".words .for").allTextContents(),
  };
}

/** The tests of the tab for text. */
export function textTests() {
  test("the sample sorts new messages, and its module gives the scores on the page", async () => {
    const result = await visit("text");
    expect(result["Accuracy of a guess"]).toBe(0.25);
    expect(result.Accuracy).toBeGreaterThan(0.6);
    const { top } = await downloadModule("messages.js");
    for (const [message, team] of [
      ["help, what is my password", "account"],
      ["the courier lost a parcel", "delivery"],
    ]) {
      const { classes, scores } = await ask(message);
      expect(classes[0]).toBe(team);
      const ranked = top(message, { count: 4 });
      expect(classes).toEqual(ranked.map(({ label }) => label));
      expect(scores).toEqual(ranked.map(({ confidence }) => expect.closeTo(confidence, 2)));
    }
    expect(await ask(" ")).toMatchObject({
      verdict: "Type a message to see its classes.",
      classes: [],
    });
    expect((await ask("a ".repeat(600))).verdict).toMatch(/up to 1,000 characters/);
  });

  test("the one word that sets a class apart is the one that is marked, and markup stays text", async () => {
    await visit("text");
    const fillers = ["please look at", "we talked about", "any news on", "here is", "thanks for"];
    const hostile = "<img src=x onerror=alert(1)>";
    const rows = ["today", "again", "now"].flatMap((ending) =>
      fillers.flatMap((start) => [
        `${hostile},${start} the zebra ${ending}`,
        `fruit,${start} the quince ${ending}`,
      ]),
    );
    await drop("mail.csv", ["topic,body", ...rows]);
    expect(await done()).toMatchObject({ error: "", Accuracy: 1 });
    expect(await page.locator("#message-column").inputValue()).toBe("body");
    expect(await ask("any news on the Quince or a quince today")).toMatchObject({
      verdict: "The class is fruit, most of all for “quince”.",
      helpers: ["Quince", "quince"],
    });
    const message = "here is the zebra <script>x</script>";
    expect(await ask(message)).toMatchObject({ classes: [hostile, "fruit"], helpers: ["zebra"] });
    expect(await page.locator(".words").textContent()).toBe(message);
    expect(await page.locator("main :is(img, script)").count()).toBe(0);

    await page.locator("#class-column").selectOption("body");
    expect(await done()).toMatchObject({ status: expect.stringMatching(/^Which/), isOld: true });
    expect(await page.locator("#trial .old-note").isVisible()).toBe(true);
  });
}
