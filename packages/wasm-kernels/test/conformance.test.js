import { readFileSync } from "node:fs";
import { backendChecks } from "@maxmargin/core/testing";
import { wasm } from "@maxmargin/wasm-kernels";
import { expect, test } from "vitest";
import { describeChecks } from "../../../testing/conformance.js";
import { embedded as kernels } from "../generated/kernels.ts";
import { embedded as routines } from "../generated/routines.ts";
import { bytesOf, probeVariant } from "../src/sources/embedding.ts";

describeChecks("the SIMD build", backendChecks(wasm({ variant: "simd" })));
describeChecks("the probed build", backendChecks(wasm));

test("the probe picks the relaxed build exactly where the engine accepts it", () => {
  const isAccepted = WebAssembly.validate(bytesOf(kernels, "relaxed"));
  expect(probeVariant()).toBe(isAccepted ? "relaxed" : "simd");
});

test("the embedded text gives back every byte of each build", () => {
  for (const [name, embedded] of Object.entries({ kernels, routines })) {
    for (const variant of ["simd", "relaxed"]) {
      const file = readFileSync(new URL(`../generated/${name}.${variant}.wasm`, import.meta.url));
      expect(file.equals(bytesOf(embedded, variant)), `${name} ${variant}`).toBe(true);
    }
  }
});
