import type { Classifier, Ranked } from "maxmargin";

/** A word of a message, or what stands between two words. */
export interface Piece {
  readonly text: string;
  /** How much lower the best class's score would be without this word. Spaces have 0. */
  readonly effect: number;
}

/** What a model makes of a message. */
export interface Reading {
  /** All classes, the best first. */
  readonly ranking: readonly Ranked[];
  /** The whole message, in order. */
  readonly pieces: readonly Piece[];
}

const segmenter = new Intl.Segmenter("en", { granularity: "word" });

/**
 * Ranks the classes of a message, and weighs each word by asking the model again without it. That
 * takes in the pairs of words and the runs of characters which the word is part of.
 */
export function readMessage(model: Classifier, message: string): Reading {
  const texts = Array.from(segmenter.segment(message), ({ segment }) => segment);
  const keys = texts.map((text) => text.trim().toLowerCase());
  const words = [...new Set(keys)].filter((key) => key !== "");
  // A word goes with all its repeats, any of which would otherwise cover for the others.
  const without = (word: string): string => texts.filter((_, k) => keys[k] !== word).join("");
  const [ranking, ...others] = model.top([message, ...words.map(without)], {
    count: model.classes.length,
  });
  const [best] = ranking;
  const effects = new Map(
    words.map((word, k) => {
      const left = others[k].find(({ label }) => label === best.label)?.confidence;
      return [word, best.confidence - (left ?? best.confidence)];
    }),
  );
  return { ranking, pieces: texts.map((text, k) => ({ text, effect: effects.get(keys[k]) ?? 0 })) };
}
