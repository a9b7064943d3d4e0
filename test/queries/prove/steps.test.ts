/** Each step of the normaliser keeps the answer. $PROOF_TRIALS makes the run longer. */

import { expect, test } from "vitest";
import { FEATURES, randomQuery } from "../../../check/crosscheck/random-queries.js";
import { Chance } from "../../../engines/chance.js";
import { isDetermined } from "../../../queries/evaluate/bag-of-query.js";
import { directly } from "../../../queries/evaluate/evaluate.js";
import { formsOf } from "../../../queries/forms/query-forms.js";
import { freeIn } from "../../../queries/forms/variables.js";
import { AGGREGATING } from "../../../queries/laws/aggregating.js";
import { COUNTING } from "../../../queries/laws/counting.js";
import { DECIDING } from "../../../queries/laws/deciding.js";
import { Normaliser } from "../../../queries/prove/normaliser.js";
import { parse } from "../../../queries/read/parse.js";
import { print } from "../../../queries/write/print.js";
import { choicesIn, graphFor, wrongStep } from "../../support/checked-steps.js";
import { FormEvaluator, NO_ANSWER } from "../../support/form-evaluator.js";
import { nearQuery } from "../../support/near-queries.js";
import { smallQueries } from "../../support/small-queries.js";
import { rq } from "../../support/sparql.js";

const TRIALS = Number(process.env.PROOF_TRIALS ?? 60);

const anyQuery = (random) => parse(randomQuery(random, random.distinct(random.between(0, 3), FEATURES)), "rq");

function anyStrategy(random, decides) {
  const [spreads, asSet, joinsPaths, splits] = [0.5, 0.25, 0.6, 0.5].map((chance) => random.chance(chance));
  return { spreads, asSet, ...(decides && { decides, joinsPaths, splits: splits ? () => true : undefined }) };
}

test("the form of a query has the query's answer", () => {
  let withRows = 0;
  for (let i = 0; i < TRIALS; i++) {
    const random = new Chance(`form ${i}`);
    const q = anyQuery(random);
    const { forms, isExact } = formsOf([q]);
    const graph = graphFor(forms, random);
    if (!isExact || !isDetermined(q, graph)) continue;
    const choices = choicesIn(...forms);
    const columns = [...freeIn(forms[0])].filter((x) => !choices.has(x)).sort((x, y) => x.label - y.label);
    const lines = (entries) =>
      entries.map(({ row, weight }) => `${row.flatMap((term) => term?.text ?? [])} ${weight}`).sort();
    try {
      const rows = new FormEvaluator(graph).rows(forms, columns, choices);
      expect(lines(rows), print(q)).toEqual(lines(directly(q, graph).entries));
      withRows += Number(rows.length > 0);
    } catch (thrown) {
      if (thrown !== NO_ANSWER) throw thrown;
    }
  }
  expect(withRows).toBeGreaterThan(TRIALS / 5);
}, 3_600_000);

test("no step changes the answer of a random query", () => {
  const tally = {};
  for (let i = 0; i < TRIALS; i++) {
    const random = new Chance(`steps ${i}`);
    const q = nearQuery(anyQuery(random), random);
    const strategy = anyStrategy(random, random.chance(0.5));
    expect(wrongStep([q], strategy, `graphs ${i}`, tally), `${i}: ${print(q)}`).toBeUndefined();
  }
  expect(tally.kept).toBeGreaterThan(5 * (tally.skipped ?? 0));
}, 3_600_000);

test.each([
  ["conditions", ["same-conditions", "complementary-cases", "cases-of-a-value"]],
  ["paths", ["same-paths"]],
  ["cases", ["complementary-cases", "optional-as-union"]],
  ["groups", ["counting-distinct", "having-count", "join-past-grouping", "sum-of-counts", "through-a-limit"]],
])(
  "no step changes the answer of small queries with %s",
  (family, laws) => {
    const tally = {};
    for (let i = 0; i < TRIALS; i++) {
      const random = new Chance(`${family} ${i}`);
      const texts = smallQueries(family, 4, random);
      const wrong = wrongStep(texts.map(rq), anyStrategy(random, true), `graphs ${i}`, tally, { most: 12 });
      expect(wrong, `${i}: ${texts.join("\n")}`).toBeUndefined();
    }
    expect(laws.filter((law) => !tally[law])).toEqual([]);
  },
  3_600_000,
);

test("no step changes the answer of a query that lies just outside a law", () => {
  const outside = Object.values({ ...DECIDING, ...AGGREGATING, ...COUNTING }).flatMap(({ fails = [] }) => fails.flat());
  const strategy = { decides: true, joinsPaths: true, asSet: false };
  for (const text of outside)
    expect(wrongStep([rq(text)], strategy, text, {}, { graphs: 40, most: 20 }), text).toBeUndefined();
});

test.each([
  ["drops a test", "?x :p ?y FILTER(?y > 1)", "test", () => []],
  ["drops a DISTINCT", "SELECT DISTINCT ?x { ?x :p ?y }", "some", (factor) => [{ ...factor, kind: "sum" }]],
  [
    "makes an OPTIONAL a join",
    "?x :p ?y OPTIONAL { ?y :q ?z }",
    "optional",
    (factor) => [{ ...factor, kind: "relation" }],
  ],
])("a step that %s is noticed", (_, text, kind, wrongly) => {
  class Kind extends Normaliser {
    factor(factor, place) {
      return factor.kind === kind ? this.by("constants", wrongly(factor)) : super.factor(factor, place);
    }
  }
  expect(wrongStep([rq(text)], { asSet: false }, "planted", {}, { Kind, graphs: 6 })).toContain("constants");
});
