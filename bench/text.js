// Text beside scikit-learn, on one thread and with no option: text.js DATA_FOLDER
// docs/benchmarks.md names the files. PYTHON names a Python that has scikit-learn.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as sdk from "maxmargin";
import { plainFile } from "./lib/data.js";
import { describeMachine, median, printTable, scratch, timeCall } from "./lib/measure.js";
import { uniforms } from "./lib/samples.js";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Usage: text.js DATA_FOLDER");
const RUNS = 3;
const { metrics } = sdk;
const here = (name) => fileURLToPath(new URL(`text/${name}`, import.meta.url));
const pick = ({ x, y }, rows) => ({ x: rows.map((row) => x[row]), y: rows.map((row) => y[row]) });

async function read(name, label, take = sdk.takeLabels) {
  const table = take(
    await sdk.readTable(readFileSync(plainFile(join(folder, "text"), name))),
    label,
  );
  return {
    x: Array.from(table.columns[0].cells, (cell) => `${cell ?? ""}`),
    y: table.tags ?? [...table.labels],
  };
}

function theirs(train, test, more) {
  const output = execFileSync(process.env.PYTHON ?? "/usr/bin/python3", [here("scikit-learn.py")], {
    input: JSON.stringify({ ...train, test: test.x, online: false, ...more }),
    env: { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(output);
}

function commonest(labels) {
  const counts = new Map();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}

const quality = [];
function report(what, score, ours, peer, constant) {
  const show = (answers) => answers && score(answers).toFixed(3);
  quality.push({ what, ours: show(ours), "scikit-learn": show(peer), constant: show(constant) });
}

const [train, test, strange] = await Promise.all(
  ["train", "test", "oos-test"].map((part) => read(`clinc150.${part}.csv`, "intent")),
);
const runs = [];
for (let run = 0; run < RUNS; run++) {
  const fit = await timeCall(() => sdk.trainClassifier(train.x, train.y, { threads: 1 }));
  fit.result.predictOne(train.x[0]);
  const { seconds } = await timeCall(() => test.x.map((text) => fit.result.predictOne(text)));
  const peer = theirs(train, test, { strange: strange.x });
  runs.push({ ...fit, microseconds: (1e6 * seconds) / test.x.length, peer });
}
const [{ result: model, peer }] = runs;
const accuracy = (predicted) => metrics.accuracy(test.y, predicted);
const same = test.x.map(() => commonest(train.y));
report("CLINC150 accuracy", accuracy, model.predict(test.x), peer.predicted, same);
const { model: small } = await sdk.compress(model, { maxBytes: 200_000 });
report(`The same, ${model.toBytes().length} bytes in 200 KB`, accuracy, small.predict(test.x));
const both = [...test.x, ...strange.x];
const isInScope = both.map((_, row) => row < test.x.length);
const best = model.top(both).map(([{ confidence }]) => confidence);
const auc = (scores) => metrics.rocAuc(isInScope, scores);
report("Out-of-scope AUC", auc, best, peer.best, Array(both.length).fill(0));

const keys = train.x.map(uniforms(1));
const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
const stream = pick(train, order);
const learner = await sdk.createLearner();
await learner.learn(stream.x, stream.y);
const online = [
  (await learner.model()).predict(test.x),
  theirs(stream, test, { online: true }).predicted,
];
report("CLINC150 in one shuffled pass", accuracy, ...online, same);

const sms = await read("sms.tsv", 1);
const [smsTrain, smsTest] = [false, true].map((isTest) =>
  pick(
    sms,
    [...sms.x.keys()].filter((row) => (row % 4 === 3) === isTest),
  ),
);
const spamF1 = (predicted) =>
  metrics.tagScores(
    ...[smsTest.y, predicted].map((labels) => labels.map((y) => (y === "spam" ? [y] : []))),
  ).microF1;
const filter = await sdk.trainClassifier(smsTrain.x, smsTrain.y);
const filtered = [filter.predict(smsTest.x), theirs(smsTrain, smsTest).predicted];
report("SMS spam F1", spamF1, ...filtered, Array(smsTest.x.length).fill("spam"));

const [felt, feltTest] = await Promise.all(
  ["train", "test"].map((part) => read(`goemotions.${part}.jsonl`, "emotions", sdk.takeTags)),
);
report(
  "GoEmotions micro-F1",
  (predicted) => metrics.tagScores(feltTest.y, predicted).microF1,
  (await sdk.trainTagger(felt.x, felt.y)).tags(feltTest.x),
  theirs(felt, feltTest).predicted,
  Array(feltTest.x.length).fill([commonest(felt.y.flat())]),
);

const speed = Object.entries({
  "CLINC150, text to model, s": "seconds",
  "One message (scikit-learn in a batch), µs": "microseconds",
}).map(([what, figure]) => {
  const [ours, other] = [runs, runs.map((run) => run.peer)].map((side) =>
    median(side.map((run) => run[figure])),
  );
  return { what, ours, "scikit-learn": other, "times as fast": other / ours };
});

const classes = new Set(model.classes.slice(0, 77));
const some = pick(train, order.filter((row) => classes.has(train.y[row])).slice(0, 1000));
const feedback = [];
for (const solver of ["online-linear", "lasvm"]) {
  const taught = await sdk.createLearner({ solver, cacheMB: 32 });
  await taught.learn(some.x, some.y);
  const [file, bytes] = [join(scratch, solver), await taught.toBytes()];
  writeFileSync(file, bytes);
  const output = execFileSync(process.execPath, [here("feedback.js"), file, test.x[0], some.y[0]]);
  feedback.push({ solver, "file, MB": bytes.length / 1e6, ...JSON.parse(output) });
}

console.log(`${describeMachine()}\n`);
for (const table of [quality, speed, feedback]) printTable(table);
