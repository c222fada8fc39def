import { beforeAll, describe, expect, test } from "vitest";
import { agreement, largestDifference } from "../../testing/data.js";
import { trainLibsvm } from "../../testing/libsvm.js";
import { need } from "../../testing/programs.js";
import { IMPLEMENTATIONS } from "./implementations.js";
import { LOW_LIMITS, PARITY } from "./parity.js";
import { CONFORMANCE, FIT } from "./scenarios.js";

const oracles = new Map();

function libsvmFor(context, { name, x, y, test, flags, kernelFlags, farOff = 0 }) {
  if (!oracles.has(name)) {
    const moved = (rows) => rows.map((row) => row.map((value) => value - farOff));
    const oracle = trainLibsvm(context, moved(x), y, [...flags, ...kernelFlags, "-e", 1e-6]);
    oracles.set(name, { objective: oracle.objective, answers: oracle.predict(moved(test)) });
  }
  return oracles.get(name);
}

/** The violation is recomputed in float64 from the model's coefficients alone. */
function expectOptimal(fit, backend) {
  expect(fit).toMatchObject({ backend, stop: "converged" });
  expect(fit.violation).toBeLessThan(1e-3);
}

describe.for(IMPLEMENTATIONS)("$name", ({ isPresent, needs, run }) => {
  let results;
  beforeAll(async () => {
    if (isPresent) results = await run();
  });

  /** What a scenario gave. None may leave a buffer behind on the shared device. */
  function resultOf(context, name) {
    need(context, isPresent, needs);
    const { value, failure, traffic } = results[name];
    expect(failure).toBeUndefined();
    expect(traffic.liveBuffers).toBe(0);
    return [value, traffic];
  }

  test.for(Object.keys(CONFORMANCE))("%s", (name, context) => {
    const [, traffic] = resultOf(context, name);
    // The CPU serves a function of two rows, and a linear model is a weight vector.
    const isOfDevice =
      /kernel match/.test(name) && !/two-row|predictions with the linear/.test(name);
    expect(traffic.dispatches > 0).toBe(isOfDevice);
  });

  test.for(PARITY)("$name gives LIBSVM's objective and predictions", (fit, context) => {
    const [{ report, readBacks, answers }, traffic] = resultOf(context, fit.name);
    const oracle = libsvmFor(context, fit);
    expect(report.stop).toBe("converged");
    // The nu-svc objective is divided by the squared margin, which magnifies the tolerance.
    const allowed = report.formulation === "nu-svc" ? 2 * (fit.tolerance ?? 1e-4) : 1e-4;
    expect(Math.abs(report.objective / oracle.objective - 1)).toBeLessThan(allowed);
    if (fit.task === "regress")
      expect(largestDifference(answers, oracle.answers)).toBeLessThan(5e-3);
    else expect(agreement(answers, oracle.answers)).toBeGreaterThanOrEqual(0.998);

    // One for each working set, and one for the first scores if they are not zero.
    expect(readBacks).toBeLessThanOrEqual(report.counts.workingSets + 1);
    if (fit.farOff) return;
    expect(report).toMatchObject({ backend: "webgpu", warnings: [] });
    expect(readBacks).toBeGreaterThan(report.counts.workingSets / 2);
    if (!fit.limits) return;
    expect(traffic.largestStorage).toBeLessThanOrEqual(LOW_LIMITS.bufferMB * 2 ** 20);
    expect(traffic.dispatches).toBeGreaterThan(3 * traffic.readBacks);
  });

  test("rows go to the device once, and a working set takes one small read-back", (context) => {
    const [fit, traffic] = resultOf(context, "plain");
    const { workingSets } = fit.counts;
    expectOptimal(fit, "webgpu");
    expect(traffic.readBacks).toBe(fit.counts.deviceWorkingSets);
    expect(traffic.readBacks).toBeLessThanOrEqual(workingSets);
    expect(traffic.bytesRead).toBe(8 * FIT.rows * traffic.readBacks);
    expect(traffic.bytesSent).toBeLessThan((workingSets * 4 * FIT.rows * FIT.cols) / 2);
  });

  test("the runtime's own GPU, or the caller's, can be used", (context) => {
    expectOptimal(resultOf(context, "byName")[0], "webgpu");
    expectOptimal(resultOf(context, "ownGpu")[0], "webgpu");
  });

  test("two fits on one device do not disturb each other", (context) => {
    const [alone] = resultOf(context, "plain");
    for (const fit of resultOf(context, "twoAtOnce")[0])
      expect(fit.objective).toBe(alone.objective);
  });

  test("a batch of several chunks gives the float64 decisions of ten class pairs", (context) => {
    const [error, traffic] = resultOf(context, "manyClasses");
    expect(error).toBeLessThan(1e-4);
    expect(traffic.readBacks).toBe(3);
  });

  test("a formula runs on the device, with each measure and with norms", (context) => {
    const [fits] = resultOf(context, "formulas");
    expect(fits).toHaveLength(8);
    for (const fit of fits) {
      expect(fit).toMatchObject({ backend: "webgpu", stop: "converged" });
      expect(fit.ratio).toBeCloseTo(1, 2);
      expect(fit.error).toBeLessThan(1e-3);
    }
  });

  test("a plugin's WGSL is run, and is refused if it disagrees with its value", (context) => {
    const [{ onCpu, withWgsl, wrong, wrongOnAuto, without, broken }] = resultOf(context, "plugins");
    expect(withWgsl).toMatchObject({ backend: "webgpu", stop: "converged" });
    expect(withWgsl.objective / onCpu.objective).toBeCloseTo(1, 5);
    for (const refused of [wrong, wrongOnAuto])
      expect(refused).toEqual({
        code: "INVALID_PLUGIN",
        message: expect.stringMatching(/disagrees/),
      });
    expect(without).toMatchObject({
      backend: "wasm",
      warnings: [expect.stringMatching(/no WGSL/)],
    });
    expect(broken).toEqual({ code: "INVALID_PLUGIN", message: expect.stringMatching(/distance_/) });
  });

  test("a float64 solver is refused by webgpu, and gets the CPU from auto", (context) => {
    const [{ explicit, auto }] = resultOf(context, "float64");
    expect(explicit).toEqual({ code: "UNSUPPORTED", message: expect.stringMatching(/"auto"/) });
    expectOptimal(auto, "wasm");
  });

  test("another float32 solver gets the device", (context) => {
    const [{ onDevice, onCpu }, traffic] = resultOf(context, "otherSolver");
    expect(onDevice.backend).toBe("webgpu");
    expect(onDevice.objective / onCpu.objective).toBeCloseTo(1, 5);
    expect(traffic.readBacks).toBeGreaterThan(0);
  });

  test("auto stays on the CPU for small work, and for a software adapter", (context) => {
    const [{ small, emulated }, traffic] = resultOf(context, "autoStaysOnCpu");
    for (const fit of [small, emulated])
      expect(fit).toMatchObject({ backend: "wasm", warnings: [] });
    expect(traffic.bytesSent).toBe(0);
  });

  test("auto trains and predicts on the caller's device if there is enough work", (context) => {
    const [fit, traffic] = resultOf(context, "autoTakesDevice");
    expectOptimal(fit, "webgpu");
    expect(fit.error).toBeLessThan(1e-4);
    expect(traffic.readBacks).toBeGreaterThan(fit.counts.workingSets);
  });

  test("auto goes on from the current solution when the device is destroyed", (context) => {
    const [fit] = resultOf(context, "lostUnderAuto");
    const [undisturbed] = resultOf(context, "plain");
    expectOptimal(fit, "webgpu");
    expect(fit.warnings).toEqual([expect.stringMatching(/^The GPU .* went on from where it was/)]);
    expect(fit.counts.deviceWorkingSets).toBe(5);
    expect(fit.counts.workingSets).toBeLessThan(undisturbed.counts.workingSets + 3);
    expect(fit.error).toBeLessThan(1e-4);
    expect(fit.traffic.liveBuffers).toBe(0);
  });

  test("webgpu fails, with a remedy, when the device is destroyed", (context) => {
    expect(resultOf(context, "lostUnderWebgpu")[0]).toMatchObject({
      code: "BACKEND_UNAVAILABLE",
      message: expect.stringMatching(/^The GPU .*"auto"/),
      traffic: { liveBuffers: 0 },
    });
  });

  test("auto takes the CPU when the device refuses a buffer", (context) => {
    const [fit] = resultOf(context, "refusedBuffer");
    expectOptimal(fit, "wasm");
    expect(fit.warnings).toEqual([expect.stringMatching(/^The GPU failed/)]);
    expect(fit.traffic.liveBuffers).toBe(0);
  });

  test("a cancelled fit or prediction stops soon, and destroys its buffers", (context) => {
    for (const { code, traffic } of Object.values(resultOf(context, "cancelled")[0])) {
      expect(code).toBe("ABORTED");
      expect(traffic.readBacks).toBeLessThanOrEqual(3);
      expect(traffic.liveBuffers).toBe(0);
    }
  });

  test("a limit that no tile fits, and a device that is none, are refused", (context) => {
    const [{ tileTooLarge, notADevice }] = resultOf(context, "refusals");
    expect(tileTooLarge).toEqual({ code: "TOO_LARGE", message: expect.stringMatching(/1048/) });
    expect(notADevice).toEqual({
      code: "INVALID_OPTION",
      message: expect.stringMatching(/GPUDevice/),
    });
  });

  test("no loop is so long that a software driver cuts it short", (context) => {
    const [{ dense, sparse, tooWide }] = resultOf(context, "longLoops");
    expect(Math.max(dense, sparse)).toBeLessThan(1e-4);
    expect(tooWide.code).toBe("TOO_LARGE");
  });
});
