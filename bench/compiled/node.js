// Size, cold start and row time of one model, compiled, loaded and in onnxruntime-web.

import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { compile, exportOnnx, trainClassifier } from "maxmargin";
import { denseRows, readSet } from "../lib/data.js";
import { insist, median, printTable, scratch, timeProcess } from "../lib/measure.js";

const pathOf = (specifier) => fileURLToPath(import.meta.resolve(specifier));
const SMALL_BYTES = 12_000;

function save(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

const shareRight = (answers, labels) =>
  (100 * answers.filter((answer, row) => answer === labels[row]).length) / answers.length;

async function contendersFor(model, train, released) {
  const file = save("model.mmsvm", model.toBytes());
  const onnx = save("model.onnx", await exportOnnx(model));
  const runtime = pathOf("onnxruntime-web");
  // What a page downloads: the build with the WASM backend alone, and its binary.
  const download = ["ort.wasm.bundle.min.mjs", "ort-wasm-simd-threaded.wasm"];
  const loaded = (name, code) => ({ name, kind: "loaded", code, file, model, files: [code, file] });

  async function compiled(name, options) {
    const result = await compile(model, options);
    const code = save(`${name.replace(/\W/g, "")}.mjs`, result.code);
    return { ...result, name, kind: "compiled", code, file: "", files: [code] };
  }

  return [
    ...(released
      ? [loaded("maxmargin/predict, released", resolve(released, "dist/predict.js"))]
      : []),
    loaded("maxmargin/predict", pathOf("maxmargin/predict")),
    await compiled("compiled"),
    await compiled("compiled, in 12 KB", { maxBytes: SMALL_BYTES, data: train }),
    await compiled("compiled, with 64 vectors", { maxSupportVectors: 64, data: train }),
    {
      ...loaded("onnxruntime-web", runtime),
      kind: "onnx",
      file: onnx,
      files: [...download.map((name) => join(dirname(runtime), name)), onnx],
    },
  ];
}

export async function compareOnNode(folder, { quick, released }) {
  const [train, test] = [
    await readSet(folder, "ijcnn1.train"),
    await readSet(folder, "ijcnn1.test"),
  ];
  const model = await trainClassifier(train, train.labels, { kernel: "rbf:gamma=2", C: 32 });
  const rows = denseRows(test.features, quick ? 100 : 3000);
  const rowsPath = save("rows.json", JSON.stringify(rows));
  const contenders = await contendersFor(model, train, released);
  const script = fileURLToPath(new URL("start.js", import.meta.url));

  // They take turns, so that a slow minute of the machine falls on all alike.
  const runs = contenders.map(() => []);
  for (let round = 0; round < (quick ? 1 : 15); round++) {
    for (const [index, { kind, code, file }] of contenders.entries()) {
      const { stdout } = timeProcess(process.execPath, [script, kind, code, file, rowsPath]);
      runs[index].push(JSON.parse(stdout));
    }
  }
  const coldOf = (index) => median(runs[index].map(({ cold }) => cold));
  const rowTimeOf = (index) => median(runs[index].flatMap(({ times }) => times));
  console.log(`ijcnn1. Ratios are to ${contenders[0].name}.\n`);
  printTable(
    contenders.map(({ name, files, model: held, codeBytes }, index) => {
      const same = shareRight(runs[index][0].answers, held.predict(rows));
      insist(same > 99.5, `${name} gives its model's label for only ${same}% of the rows.`);
      return {
        "": name,
        vectors: held.data.function.vectors.rows,
        "gzipped bytes": files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0),
        "of which code": codeBytes,
        "cold start, ms": coldOf(index),
        "times as fast": coldOf(0) / coldOf(index),
        "row, µs": rowTimeOf(index),
        "row, times as fast": rowTimeOf(0) / rowTimeOf(index),
        "test accuracy": `${shareRight(held.predict(test), test.labels).toFixed(2)}%`,
      };
    }),
  );
  const constant = shareRight(
    Array.from(test.labels, () => -1),
    test.labels,
  );
  console.log(`Always to answer -1 is right for ${constant.toFixed(2)}%.\n`);
}
