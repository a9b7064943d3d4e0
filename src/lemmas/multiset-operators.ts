import { sparql } from "../semantics/language.js";
import { standardSparql } from "../semantics/standard-sparql.js";
import { integers } from "../semantics/weights.js";
import { constant } from "../syntax/constant.js";
import { patterns as patternLayers } from "../syntax/enumerate/patterns.js";
import { equal } from "../syntax/formula.js";
import { filter, hole, join, type Pattern, select, union } from "../syntax/pattern.js";
import { combined, core, type StandardPattern } from "../syntax/standard-pattern.js";
import { showPattern } from "../syntax/text/print.js";
import { paperClaim } from "./errata/all-findings.js";
import {
  applied,
  byFormula,
  FORMULAS,
  type Formula,
  OPERANDS,
  OPERATOR_TIERS,
  type OperatorName,
  overRelations,
} from "./examples/bag-operators.js";
import { both, type Domain, each } from "./stating/domains.js";
import { patternFeatures } from "./stating/features.js";
import { law } from "./stating/law.js";
import { factsOf } from "./stating/quoted.js";
import { agree, otherAnswers, query, sameAnswers } from "./stating/statement.js";
import { ONCE, onBags, plainBags } from "./stating/tiers.js";

const R = hole("R", OPERANDS.R);
const S = hole("S", OPERANDS.S);
const T = hole("T", OPERANDS.T);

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

export const multisetOperators = paperClaim({
  id: "multiset-operators",
  title: "Ten operators on bags",
  source: ["Table 1"],
  statement:
    "Seven of the ten operators have the multiplicities of the SPARQL pattern beside them, and all ten give the results shown in the introduction. No pattern that takes $R$ and $S$ as given operands computes max-union, min-intersection or arithmetic difference.",
  laws: [
    law({
      name: "the SPARQL column",
      forAll: overRelations(
        each(SPARQL_COLUMN, ([name]) => name),
        OPERANDS,
      ),
      tiers: OPERATOR_TIERS,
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
      // That a pattern agrees with an operator within the bounds does not show that it computes it.
      isAside: true,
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
});
