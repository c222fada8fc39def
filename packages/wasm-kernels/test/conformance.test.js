import { backendChecks } from "@maxmargin/core/testing";
import { wasm } from "@maxmargin/wasm-kernels";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { relaxed } from "../generated/kernels.ts";
import { probeVariant } from "../src/modules.ts";

describeChecks("the SIMD build", backendChecks(wasm({ variant: "simd" })));
describeChecks("the probed build", backendChecks(wasm));

test("the probe picks the relaxed build exactly where the engine accepts it", () => {
  const isAccepted = WebAssembly.validate(Buffer.from(relaxed, "hex"));
  expect(probeVariant()).toBe(isAccepted ? "relaxed" : "simd");
});
