import { beforeAll, describe, expect, test } from "vitest";
import { agreement, largestDifference } from "../../testing/data.js";
import { trainLibsvm } from "../../testing/libsvm.js";
import { need } from "../../testing/programs.js";
import { IMPLEMENTATIONS } from "./implementations.js";
import { LOW_LIMITS, PARITY } from "./parity.js";
import { CONFORMANCE, FIT, WIDE } from "./scenarios.js";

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

    // One for each working set, one for the first block, and one for the first scores if they are not zero.
    expect(readBacks).toBeLessThanOrEqual(report.counts.workingSets + 2);
    if (fit.farOff) return;
    expect(report).toMatchObject({ backend: "webgpu", warnings: [] });
    expect(readBacks).toBeGreaterThan(report.counts.workingSets / 2);
    if (!fit.limits) return;
    expect(traffic.largestStorage).toBeLessThanOrEqual(LOW_LIMITS.bufferMB * 2 ** 20);
    expect(traffic.dispatches).toBeGreaterThan(3 * traffic.readBacks);
  });

  test("rows go to the device once, and a working set takes one read-back", (context) => {
    const [fit, traffic] = resultOf(context, "plain");
    const { workingSets, deviceWorkingSets } = fit.counts;
    expectOptimal(fit, "webgpu");
    expect(workingSets).toBeGreaterThan(8);
    expect(deviceWorkingSets).toBe(workingSets);
    expect(traffic.readBacks).toBe(workingSets + 1);
    // A round sends the rows of its set, twice, those of its moves with their sizes, and parameters.
    const perRound = 4 * 4 * FIT.workingSet + 8 * 48;
    expect(traffic.bytesSent).toBeLessThan(
      4 * FIT.rows * (FIT.cols + 3) + traffic.readBacks * perRound,
    );
  });

  test("a problem that is one working set needs only its block", (context) => {
    const [fit, traffic] = resultOf(context, "whole");
    expectOptimal(fit, "webgpu");
    expect(traffic.readBacks).toBe(1);
  });

  test("class pairs, folds and values of gamma share one device and its rows", (context) => {
    const [{ trials, opened }] = resultOf(context, "sharedRows");
    expect(trials.map(({ stop }) => stop)).toEqual(Array(3).fill("converged"));
    // The second device trains the winner.
    expect(opened).toHaveLength(2);
    const [search] = opened;
    expect(search.readBacks).toBeGreaterThanOrEqual(3 * 2 * 3);
    expect(search.bytesSent).toBeLessThan(1.2 * 4 * WIDE.rows * WIDE.cols);
    expect(search.liveBuffers).toBe(0);
  });

  test("a fit of hard data is right if it says that it converged", (context) => {
    const [fits, traffic] = resultOf(context, "hardData");
    expect(fits.filter(({ fault }) => fault)).toEqual([]);
    expect(fits.filter(({ stop }) => stop === "converged").length).toBeGreaterThan(
      0.8 * fits.length,
    );
    expect(traffic.readBacks).toBeGreaterThan(fits.length);
  });

  test("an adapter with no info is used, and one that is broken means the CPU", (context) => {
    const [{ noInfo, ownFlag, brokenOnAuto, broken }] = resultOf(context, "oldAdapter");
    expectOptimal(noInfo, "webgpu");
    expectOptimal(ownFlag, "wasm");
    expectOptimal(brokenOnAuto, "wasm");
    expect(broken.code).toBe("BACKEND_UNAVAILABLE");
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
    const [{ onCpu, withWgsl, wrong, wrongOnAuto, without, linear, sum, broken }] = resultOf(
      context,
      "plugins",
    );
    expect(withWgsl).toMatchObject({ backend: "webgpu", stop: "converged" });
    expect(withWgsl.objective / onCpu.objective).toBeCloseTo(1, 5);
    for (const refused of [wrong, wrongOnAuto])
      expect(refused).toEqual({
        code: "INVALID_PLUGIN",
        message: expect.stringMatching(/disagrees/),
      });
    for (const [fit, reason] of [
      [without, /no WGSL/],
      [sum, /a sum or a product/],
      [linear, /weight vector/],
    ])
      expect(fit).toMatchObject({ backend: "wasm", warnings: [expect.stringMatching(reason)] });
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

  test("auto times the caller's device, and finds software too slow", (context) => {
    const [isTaken, traffic] = resultOf(context, "autoTimesDevice");
    expect(isTaken).toBe(false);
    expect(traffic.readBacks).toBeGreaterThan(2);
  });

  test("auto trains and predicts on the caller's device if there is enough work", (context) => {
    const [fit, traffic] = resultOf(context, "autoTakesDevice");
    expectOptimal(fit, "webgpu");
    expect(fit.error).toBeLessThan(1e-4);
    expect(traffic.readBacks).toBeGreaterThan(fit.counts.workingSets);
  });

  test("auto goes on from the current solution when the device is destroyed", (context) => {
    const [fit] = resultOf(context, "lostUnderAuto");
    const [{ small: fromScratch }] = resultOf(context, "autoStaysOnCpu");
    expectOptimal(fit, "webgpu");
    expect(fit.warnings).toEqual([expect.stringMatching(/^The GPU .* went on from where it was/)]);
    // The first of the five read-backs that came brought only a block.
    expect(fit.counts.deviceWorkingSets).toBe(4);
    expect(fit.counts.workingSets - 4).toBeLessThan(fromScratch.counts.workingSets - 2);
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
