import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { agreement, noisyRows, toLibsvmText } from "../../testing/data.js";
import { trainLibsvm } from "../../testing/libsvm.js";
import { CLI, maxmargin, need, runProgram, temporaryFolder } from "../../testing/programs.js";
import { RUNTIMES } from "./implementations.js";

const { x, y } = noisyRows({ rows: 301, cols: 5 });

function files() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "data"), toLibsvmText(x, y));
  return { folder, data: join(folder, "data"), model: join(folder, "model.mmsvm") };
}

test.for(Object.keys(RUNTIMES))(
  "the command trains and predicts on webgpu in %s",
  (name, context) => {
    const { program, flags, env, isPresent, needs } = RUNTIMES[name];
    need(context, isPresent, needs);
    const { data, model } = files();
    function run(...args) {
      const line = [...flags, CLI, ...args, "--backend", "webgpu"];
      const { status, stdout, stderr } = runProgram(program, line, {
        env: { ...process.env, ...env },
      });
      expect(status, stderr).toBe(0);
      return stdout;
    }

    const oracle = trainLibsvm(context, x, y, ["-g", 0.5]);
    const { report } = JSON.parse(
      run("train", data, "-o", model, "--kernel=rbf:gamma=0.5", "--json"),
    );
    expect(report).toMatchObject({ backend: "webgpu", stop: "converged", warnings: [] });
    expect(report.objective / oracle.objective).toBeCloseTo(1, 5);
    const answers = run("predict", model, data).trim().split("\n").map(Number);
    expect(agreement(answers, oracle.predict(x))).toBe(1);
  },
);

test("bench times each backend on each problem, and marks a software adapter", (context) => {
  const { env, isPresent, needs } = RUNTIMES.Node;
  need(context, isPresent, needs);
  const { status, stdout, stderr } = maxmargin(["bench", "--rows", 60, "--json"], {
    env: { ...process.env, ...env },
  });
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/CPU imitating a GPU/);
  const { adapter, timings } = JSON.parse(stdout);
  expect(adapter.isEmulated).toBe(true);
  expect(timings.map(({ ranOn }) => ranOn).join()).toBe(Array(3).fill("wasm,webgpu,wasm").join());
  for (const { difference } of timings) expect(difference).toBeLessThan(5e-3);
});

test("bench needs no adapter, and refuses a count of rows that is none", (context) => {
  need(context, process.platform === "linux", "A Vulkan loader whose drivers can be hidden");
  const env = { ...process.env, VK_ICD_FILENAMES: join(temporaryFolder(), "no-driver.json") };
  const { stdout, stderr } = maxmargin(["bench", "--rows", 60], { env });
  expect(stdout).toMatch(/GPU +none\n\n60 rows of 768\n +wasm +train /);
  expect(stderr).toMatch(/no WebGPU adapter/);
  expect(maxmargin(["bench", "--rows", 2.5], { env }).stderr).toMatch(/--rows must be a whole/);
});

test("with no adapter, webgpu says what to do and auto takes the CPU", (context) => {
  need(context, process.platform === "linux", "A Vulkan loader whose drivers can be hidden");
  const { folder, data, model } = files();
  const env = { ...process.env, VK_ICD_FILENAMES: join(folder, "no-driver.json") };
  const train = (backend) => maxmargin(["train", data, "-o", model, "--backend", backend], { env });
  const { status, stderr } = train("webgpu");
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/no adapter.*"auto"/);
  expect(train("auto:minGpuWork=0").stdout).toMatch(/on wasm/);
});

test("without the optional package, webgpu says to install it and auto takes the CPU", () => {
  const { folder, data, model } = files();
  cpSync(dirname(CLI), join(folder, "dist"), { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const line = [join(folder, "dist/cli.js"), "train", data, "-o", model, "--backend"];
  const { status, stderr } = runProgram(process.execPath, [...line, "webgpu"]);
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/install the package "webgpu"/);
  expect(runProgram(process.execPath, [...line, "auto:minGpuWork=0"]).stdout).toMatch(/on wasm/);
});

test.for([
  [".", 1],
  ["browser", 1],
  ["workerd", 0],
  ["edge-light", 0],
  ["cli", 1],
])("in the build %s, the shaders are in %i lazy chunk", ([build, count]) => {
  const isCommand = build === "cli";
  const folder = join(dirname(CLI), isCommand ? "." : build);
  const names = readdirSync(folder).filter(
    (name) => name.endsWith(".js") && name.startsWith("cli") === isCommand,
  );
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const chunks = names.filter((name) => read(name).includes("@workgroup_size"));
  expect(chunks).toHaveLength(count);
  const all = names.map(read).join("\n");
  for (const chunk of chunks) {
    expect(all).toContain(`import("./${chunk}")`);
    expect(all).not.toMatch(new RegExp(`(from|import) "./${chunk}"`));
  }
});
