// Takes the README's picture. Run `node scripts/build.js --no-types` first.

import { fileURLToPath } from "node:url";
import { launch, servePlayground, settled } from "./open.js";

const path = fileURLToPath(new URL("../../docs/playground.png", import.meta.url));
const server = await servePlayground();
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  await page.goto(server.url);
  await settled(page);
  const { y, height } = await page.locator("#plane").boundingBox();
  await page.screenshot({ path, clip: { x: 0, y: 0, width: 1200, height: y + height + 15 } });
} finally {
  await browser.close();
  await server.stop();
}
