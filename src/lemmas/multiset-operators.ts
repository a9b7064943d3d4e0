import { bagOf, cardinality, entriesOver } from "../semantics/bag.js";
import { sparql } from "../semantics/language.js";
import { standardSparql } from "../semantics/standard-sparql.js";
import { integers } from "../semantics/weights.js";
import type { FindingId, Reading } from "../simulations/reading.js";
import { constant } from "../syntax/constant.js";
import { alphabet } from "../syntax/enumerate/alphabet.js";
import { databasesOver } from "../syntax/enumerate/databases.js";
import { patterns as patternLayers } from "../syntax/enumerate/patterns.js";
import { equal } from "../syntax/formula.js";
import type { Names } from "../syntax/names.js";
import { except, filter, hole, join, type Pattern, select, union } from "../syntax/pattern.js";
import { combined, core, type StandardPattern } from "../syntax/standard-pattern.js";
import { showPattern } from "../syntax/text/print.js";
import {
  applied,
  byFormula,
  FORMULAS,
  type Formula,
  OPERANDS,
  type OperatorName,
  pointwise,
} from "./examples/bag-operators.js";
import { claim } from "./stating/claim.js";
import { both, type Domain, each } from "./stating/domains.js";
import { patternFeatures } from "./stating/features.js";
import { type Law, law } from "./stating/law.js";
import { corrected, factsOf } from "./stating/quoted.js";
import { agree, otherAnswers, query, type Statement, sameAnswers } from "./stating/statement.js";
import { ONCE, onBags, plainBags, type Tiers } from "./stating/tiers.js";

const R = hole("R", OPERANDS.R);
const S = hole("S", OPERANDS.S);
const T = hole("T", OPERANDS.T);

const overRelations = <I>(domain: Domain<I>, schemas: Readonly<Record<string, Names>>): Domain<I> => ({
  ...domain,
  databases: (bounds) =>
    databasesOver("mra", new Map(Object.entries(schemas)), alphabet("mra", bounds).terms, bounds.copies ?? 1),
});

const tiers: Tiers = { quick: [plainBags({ facts: 2 }), onBags({ terms: 2 })], default: [onBags({ copies: 3 })] };

const SPARQL_COLUMN: readonly (readonly [OperatorName, StandardPattern])[] = [
  ["selection of X = b", core(filter(R, equal("X", constant("b"))))],
  ["cartesian product", core(join(R, T))],
  ["join on X = Y", core(filter(join(R, T), equal("X", "Y")))],
  ["arithmetic union", core(union(R, S))],
  ["max-intersection", core(join(R, S))],
  ["existential negation", combined("minus", core(R), core(S))],
  ["projection on W", core(select(["W"], R))],
];

const EXAMPLE = factsOf("R(a, b). R(a, b). R(a, d). S(a, b). T(b, c). T(b, c).", OPERANDS);
const PRINTED_ANSWERS: readonly (readonly [OperatorName, string])[] = [
  ["selection of X = b", "ab ab"],
  ["cartesian product", "abbc abbc abbc abbc adbc adbc"],
  ["join on X = Y", "abbc abbc abbc abbc"],
  ["max-union", "ab ab ad"],
  ["arithmetic union", "ab ab ab ad"],
  ["min-intersection", "ab"],
  ["max-intersection", "ab ab"],
  ["arithmetic difference", "ab ad"],
  ["existential negation", "ad"],
  ["projection on W", "a a a"],
];

const spelledOut = (formula: Formula): string =>
  applied(integers, formula, EXAMPLE)
    .entries.flatMap(({ row, weight }) => Array<string>(Number(weight)).fill(row.map((cell) => cell?.text).join("")))
    .sort()
    .join(" ");

const overTwoOperands: Domain<Pattern> = {
  layers: (bounds) => patternLayers(bounds, [hole("R", ["x"]), hole("S", ["x"])]),
  show: showPattern,
  features: patternFeatures,
};

/** A sentence of Table 1 about one operator, as printed and corrected. */
const cell = (
  id: FindingId,
  name: string,
  schemas: Readonly<Record<string, Names>>,
  sides: (reading: Reading, id: FindingId) => Statement,
): Law =>
  law({
    name,
    forAll: overRelations(each([name], String), schemas),
    tiers: { quick: tiers.quick },
    states: (reading) => () => sides(reading, id),
  });

const maxIntersection = cell(
  "misprint-max-intersection",
  "the formula for max-intersection",
  OPERANDS,
  (reading, id) => {
    const printed = byFormula(
      "S(x) × S(x)",
      pointwise((w, _, s) => w.multiply(s, s)),
    );
    return sameAnswers(
      query(sparql, join(R, S)),
      corrected(reading, id, printed, byFormula("R(x) × S(x)", FORMULAS["max-intersection"])),
    );
  },
);

/** Σ R(x), where x has fewer attributes than any tuple of R. */
const sumOfTheResult: Formula = (w, r) => {
  const inR = cardinality(w, r);
  return bagOf(
    w,
    ["W"],
    entriesOver(r, ["W"]).map(({ row }) => ({ row, weight: inR([...row, undefined]) })),
  );
};

const projection = cell("misprint-projection-sum", "the formula for projection", OPERANDS, (reading, id) =>
  sameAnswers(
    query(sparql, select(["W"], R)),
    corrected(reading, id, byFormula("Σ R(x)", sumOfTheResult), byFormula("Σ R(t)", FORMULAS["projection on W"])),
  ),
);

const withoutAttributes = cell(
  "minus-without-attributes",
  "MINUS between relations without attributes",
  { R: [], S: [] },
  (reading, id) => {
    const r = hole("R", []);
    const s = hole("S", []);
    const pattern = corrected(reading, id, combined("minus", core(r), core(s)), core(except(r, s)));
    return sameAnswers(byFormula("R(x) if S(x) = 0", FORMULAS["existential negation"]), query(standardSparql, pattern));
  },
);

export const multisetOperators = claim({
  id: "multiset-operators",
  title: "Ten operators on bags",
  source: ["Table 1"],
  statement:
    "Seven of the ten operators have the multiplicities of the SPARQL pattern beside them, and all ten give the results shown in the introduction. Max-union, min-intersection and arithmetic difference are computed by no small pattern over $R$ and $S$; that part is a bounded search, and no proof that SPARQL lacks them.",
  laws: [
    law({
      name: "the SPARQL column",
      forAll: overRelations(
        each(SPARQL_COLUMN, ([name]) => name),
        OPERANDS,
      ),
      tiers,
      states:
        () =>
        ([name, pattern]) =>
          sameAnswers(byFormula(name, FORMULAS[name]), query(standardSparql, pattern)),
    }),
    law({
      name: "the ten examples",
      forAll: each(PRINTED_ANSWERS, ([name]) => name),
      tiers: ONCE,
      states:
        () =>
        ([name, printed]) =>
          agree(printed, spelledOut(FORMULAS[name])),
    }),
    law({
      name: "no small pattern computes the other three (bounded search)",
      forAll: overRelations(
        both(overTwoOperands, each(["max-union", "min-intersection", "arithmetic difference"] as const, String)),
        { R: ["x"], S: ["x"] },
      ),
      tiers: {
        quick: [plainBags({ operators: 1, variables: 1, terms: 1 }), onBags({ operators: 2, variables: 1, terms: 2 })],
        default: [onBags({ operators: 3, variables: 1, constants: 1, terms: 2 })],
        deep: [onBags({ operators: 4, variables: 1, constants: 1, terms: 2 })],
      },
      states:
        () =>
        ([p, name]) =>
          otherAnswers({ ...byFormula(name, FORMULAS[name]), language: "sparql" }, query(sparql, p)),
    }),
  ],
  findings: [
    { id: "minus-without-attributes", verdict: "refuted", step: withoutAttributes },
    { id: "misprint-max-intersection", verdict: "refuted", step: maxIntersection },
    { id: "misprint-projection-sum", verdict: "refuted", step: projection },
  ],
});
