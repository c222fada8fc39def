// scikit-learn's CountVectorizer and TfidfVectorizer. skl2onnx writes their default pattern of a word
// as [a-zA-Z0-9_]+, which is not quite the same. We cut words as scikit-learn does.

import { describeValue, joinTerms, RARITY_UNIT } from "@maxmargin/core/internal";
import { damaged } from "../models/from-pairwise.ts";
import type { InputColumn, Vocabulary } from "../pipeline/values.ts";
import { cannotImport, type Graph, type GraphNode } from "./graph.ts";

const SKL2ONNX_PATTERN = "[a-zA-Z0-9_]+";
const DEFAULT_PATTERN = /^(\(\?u\))?(\\b)?\\w(\\w\+|\{2,\})(\\b)?$/;
const WORD_OR_PAIR = /^[\p{L}\p{N}_]{2,}( [\p{L}\p{N}_]{2,})?$/u;
// Any English text has some of these, and any list of its stop words has them all.
const COMMONEST_WORDS = new Set(["the", "and", "of", "to", "in", "is", "it", "for", "you"]);
const REMEDY = "Text is read with the default analyzer, token_pattern and lowercase.";

/** The name of the text that a vectoriser counts the words of. */
export function textBehind(graph: Graph, counter: GraphNode): string {
  const tokenizer = graph.origin(counter.inputs[0]).node;
  if (tokenizer?.operator !== "Tokenizer") throw cannotImport("terms from no Tokenizer", REMEDY);
  const pattern = tokenizer.string("tokenexp");
  if (!DEFAULT_PATTERN.test(pattern) && !(graph.isScikitLearn && pattern === SKL2ONNX_PATTERN)) {
    const what = pattern ? `the token pattern ${describeValue(pattern)}` : "its own separators";
    throw cannotImport(`a TfidfVectorizer with ${what}`, REMEDY);
  }
  const lowering = graph.origin(tokenizer.inputs[0]).node;
  if (
    lowering?.operator !== "StringNormalizer" ||
    lowering.string("case_change_action") !== "LOWER" ||
    lowering.int("is_case_sensitive") !== 0
  )
    throw cannotImport("a TfidfVectorizer with lowercase=False or keep_empty_string", REMEDY);
  if (lowering.strings("stopwords").length > 0 && counter.int("max_gram_length") > 1)
    throw cannotImport("a TfidfVectorizer that forms pairs across stop words", "Use single words.");
  return lowering.inputs[0];
}

/** The vocabulary of a vectoriser. Doubts about it go to `warn`. */
export function readVocabulary(
  counter: GraphNode,
  { name }: InputColumn,
  warn: (message: string) => void,
): Vocabulary {
  const longest = counter.int("max_gram_length");
  if (longest > 2 || counter.int("max_skip_count") > 0) {
    throw cannotImport(
      `a TfidfVectorizer of runs of ${longest} words`,
      "Only ngram_range up to (1, 2) is read.",
    );
  }
  if (counter.string("mode") !== "TF" || counter.floats("weights").some((weight) => weight !== 1))
    throw cannotImport("a TfIdfVectorizer that weighs its own counts", REMEDY);
  const terms = termsOf(counter);
  const odd = terms.find((term) => !WORD_OR_PAIR.test(term) || term !== term.toLowerCase());
  if (odd !== undefined)
    throw cannotImport(`a TfidfVectorizer with the term ${describeValue(odd)}`, REMEDY);
  const pairs = longest === 2;
  if (pairs && !terms.some((term) => term.split(" ").some((word) => COMMONEST_WORDS.has(word)))) {
    warn(
      `The terms of ${describeValue(name)} have pairs of words, but no word such as "the". If the TfidfVectorizer had stop_words, which its file does not say, a pair with a stop word between is missed here. Use single words, or no stop words.`,
    );
  }
  return {
    encoding: {
      kind: "text",
      name,
      terms: joinTerms(terms),
      // The features are plain counts. The operators that follow weigh and normalise them.
      rarities: new Uint8Array(terms.length).fill(RARITY_UNIT),
      otherRarity: RARITY_UNIT,
      unitLength: false,
      sublinear: false,
      plainWords: true,
      words: counter.int("min_gram_length") === 1,
      pairs,
      minCharacters: 1,
      maxCharacters: 0,
      maxLength: Number.MAX_SAFE_INTEGER,
    },
  };
}

/** The terms in the order of their features. The pool lists the single words, and then the pairs' words. */
function termsOf(counter: GraphNode): string[] {
  const pool = counter.strings("pool_strings");
  const [, singles = pool.length] = counter.ints("ngram_counts");
  const listed = pool.slice(0, singles);
  for (let at = listed.length; at < pool.length; at += 2)
    listed.push(`${pool[at]} ${pool[at + 1]}`);
  const features = counter.ints("ngram_indexes");
  const byFeature = new Map(features.map((feature, k) => [feature, listed[k]]));
  const terms = listed.flatMap((_, feature) => byFeature.get(feature) ?? []);
  if (terms.length > 0 && terms.length === listed.length && features.length === listed.length)
    return terms;
  throw damaged("has a vocabulary whose terms and indices do not fit");
}
