// The parts are one test file, so that they share one build and one browser.

import { describe } from "vitest";
import { firefoxTests } from "./firefox.js";
import { formTests } from "./form.js";
import { pointTests } from "./points.js";
import { speedTests } from "./speed.js";
import { tableTests } from "./table.js";
import { textTests } from "./text.js";
import { shareChromium, shareServer } from "./visitor.js";

shareServer();

describe("in Chromium", () => {
  shareChromium();
  describe("points", pointTests);
  describe("the form", formTests);
  describe("tables", tableTests);
  describe("text", textTests);
  describe("speed", speedTests);
});

describe("in Firefox", firefoxTests);
