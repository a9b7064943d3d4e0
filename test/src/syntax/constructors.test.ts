/** A constructor that the enumerator, the parser or the tie's generator forgets fails here. */
import { describe, expect, test } from "vitest";
import { constructorsIn } from "../../../check/proofs/tied/tied.js";
import { TIED_FUNCTIONS } from "../../../check/proofs/tied-functions.js";
import { expressions, patterns, programs } from "../../../src/lemmas/stating/domains.js";
import { CONSTRUCTORS } from "../../../src/lemmas/stating/features.js";
import { datalog, mra, sparql } from "../../../src/semantics/language.js";
import { members } from "../../../src/syntax/enumerate/space.js";
import { parseExpression, parsePattern, parseProgram } from "../../../src/syntax/text/parse.js";

describe.each([
  [
    "sparql",
    sparql,
    patterns,
    parsePattern,
    { operators: 1, connectives: 1, variables: 1, constants: 1 },
    "eval_pattern",
  ],
  [
    "mra",
    mra,
    expressions,
    parseExpression,
    { operators: 1, connectives: 1, variables: 2, constants: 0 },
    "eval_expression",
  ],
  [
    "datalog",
    datalog,
    programs,
    parseProgram,
    { atoms: 2, rules: 2, arity: 1, variables: 1, constants: 0 },
    "eval_program",
  ],
])("%s", (name, language, domain, parse, bounds, evaluator) => {
  const queries = domain.layers(bounds).flatMap(members);

  test("the enumerator makes every constructor", () => {
    const met = new Set();
    for (const query of queries) domain.features(query, (feature) => met.add(feature));
    expect(CONSTRUCTORS[name].filter((one) => !met.has(one))).toEqual([]);
  });

  test("all that it makes is well-formed, and the parser reads it back", () => {
    expect(queries.flatMap((query) => language.fault(query) ?? [])).toEqual([]);
    for (const query of queries) expect(language.tree(parse(language.print(query)))).toEqual(language.tree(query));
  });

  test("the tie's random cases have every constructor", () => {
    const at = TIED_FUNCTIONS.find((tied) => tied.name === evaluator).cases();
    expect(constructorsIn(Array.from({ length: 200 }, (_, i) => at(i)))).toEqual(
      expect.arrayContaining(CONSTRUCTORS[name]),
    );
  });
});
