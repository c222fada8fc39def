import { expect, test } from "vitest";
import { keyword, messages, taggedMessages } from "../../../testing/messages.js";
import { workspace } from "./workspace.js";

const csvOf = ({ texts, labels }) =>
  `message,intent\n${texts.map((text, row) => `${text},${labels[row]}\n`).join("")}`;
const FILES = {
  "train.csv": csvOf(messages({ rows: 1500, classes: 6 })),
  "test.csv": csvOf(messages({ rows: 120, classes: 6, seed: 2 })),
  "ask.csv": `message\n${keyword(2, 0)} ${keyword(2, 1)}\nqqq xxx\n`,
};
const scoresOf = (run, line) => JSON.parse(run(`evaluate ${line} --json`).stdout).metrics;

test("a file of messages is trained on, inspected, shrunk and asked", () => {
  const { run } = workspace(FILES);
  expect(run("train train.csv --label intent -o m").stderr).toContain('the solver "linear"');
  expect(run("inspect m").stdout).toMatch(new RegExp(`"topic4": .*${keyword(4, 0)}`));
  expect(run("compress m --max-bytes 8000 -o small").status).toBe(0);
  expect(scoresOf(run, "small test.csv").accuracy).toBeGreaterThan(0.97);
  expect(run("predict m ask.csv --min-confidence 0").stdout).toBe("topic2\n\n");
  expect(run("predict m ask.csv --top 2").stdout).toMatch(
    /^label_1,confidence_1,label_2,confidence_2\ntopic2,[\d.]+,topic\d,-[\d.]+\n/,
  );
  expect(run("predict m ask.csv --scores").stdout).toMatch(/^prediction,topic0,.*topic5\ntopic2,/);
  expect(run("predict m ask.csv --top 0").stderr).toContain("--top must be");
});

test("a column's options are flags", () => {
  const { run } = workspace(FILES);
  const train = (options) => run(`train train.csv --column message=text:${options} -o m`);
  expect(train("maxTerms=77").status).toBe(0);
  expect(JSON.parse(run("inspect m --json").stdout).features).toBe(77);
  expect(train("maxTerm=77").stderr).toContain("maxTerms");
});

test("lists of labels are tags", () => {
  const { texts, tags } = taggedMessages({ rows: 400 });
  const lines = texts.map((text, row) => JSON.stringify({ text, labels: tags[row] }));
  const { run } = workspace({ "t.jsonl": lines.join("\n") });
  expect(run("train t.jsonl --label labels -o m").status).toBe(0);
  expect(scoresOf(run, "m t.jsonl").microF1).toBeGreaterThan(0.97);
  const row = tags.findIndex((list) => list.length === 2);
  expect(JSON.parse(run("predict m t.jsonl").stdout.split("\n")[row]).sort()).toEqual(tags[row]);
  expect(run("train t.jsonl --label labels --stream -o s").stderr).toContain("not tags");
});

test("a stream takes a table, and can start from a model", () => {
  const more = "message,intent\nmy xylyx broke,new\na xylyx again,new\nthe xylyx,new\n";
  const { run } = workspace({ ...FILES, "more.csv": more });
  expect(run("train - --stream --label intent -o s", FILES["train.csv"]).status).toBe(0);
  expect(scoresOf(run, "s test.csv").accuracy).toBeGreaterThan(0.97);
  run("train train.csv -o m");
  expect(run("train more.csv --stream --from m --label intent -o later").status).toBe(0);
  expect(scoresOf(run, "later more.csv").accuracy).toBe(1);
  expect(scoresOf(run, "later test.csv").accuracy).toBeGreaterThan(0.97);
});
