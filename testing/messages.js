import { draws } from "../bench/lib/generated.js";

const FILLER = "please can you the my is was not with for about today again now".split(" ");
const SYLLABLES = "ba de fi go hu ka le mi no pu ra se ti vo zu".split(" ");

/** One of the six words that speak of a topic. No two topics share one. */
export function keyword(topic, which) {
  const number = 37 * (6 * topic + which);
  return [1, 15, 225].map((place) => SYLLABLES[Math.floor(number / place) % 15]).join("");
}

function writer(seed) {
  const { uniform } = draws(seed);
  const below = (count) => Math.floor(uniform() * count);
  const filler = () => FILLER[below(FILLER.length)];
  const phrase = (topic) => [filler(), keyword(topic, below(6)), keyword(topic, below(6))];
  return { below, write: (topics) => [...topics.flatMap(phrase), filler(), filler()].join(" ") };
}

/** Made-up messages, whose topics take turns. */
export function messages({ rows, classes, seed = 1 }) {
  const { write } = writer(seed);
  const topics = Array.from({ length: rows }, (_, row) => row % classes);
  return { texts: topics.map((topic) => write([topic])), labels: topics.map((k) => `topic${k}`) };
}

/** Made-up messages with none, one or two of four topics. */
export function taggedMessages({ rows, seed = 1 }) {
  const { below, write } = writer(seed);
  const lists = Array.from({ length: rows }, () =>
    [...new Set(Array.from({ length: below(3) }, () => below(4)))].sort(),
  );
  return { texts: lists.map(write), tags: lists.map((list) => list.map((k) => `topic${k}`)) };
}
