import type { Bag } from "../../semantics/bag.js";
import { datalog, mra } from "../../semantics/language.js";
import { operators } from "../../semantics/operators.js";
import { integers } from "../../semantics/weights.js";
import { datalogToMra } from "../../simulations/datalog-to-mra/index.js";
import { AS_PRINTED } from "../../simulations/reading.js";
import { expressions as expressionLayers } from "../../syntax/enumerate/expressions.js";
import type { Expression } from "../../syntax/expression.js";
import { parseProgram } from "../../syntax/text/parse.js";
import { type Domain, expressions } from "../stating/domains.js";
import { law } from "../stating/law.js";
import { factsOf } from "../stating/quoted.js";
import { observing } from "../stating/statement.js";
import { plain } from "../stating/tiers.js";

const DATABASE = factsOf("r(a). r(a).");
const QUERY = "q(X, X) :- r(X). ?- q(X, Y).";

const isDivisible = ({ columns, entries }: Bag<bigint>): boolean =>
  entries.every(({ weight }) => weight % 2n ** BigInt(columns.length) === 0n);

/** The one attribute is called A here and att_1 by g₂₃; a renaming changes no multiplicity. */
const overOneRelation: Domain<Expression> = {
  layers: (bounds) => expressionLayers(bounds, new Map([["r", ["A"]]])),
  show: expressions.show,
};

/**
 * On the printed g₂₃ of [r(a), r(a)], each multiplicity in an answer with k columns is divisible by 2^k. The
 * Datalog query has two columns and multiplicity 2, and h₂₃ keeps both: so no f₂₃ can work with those two.
 */
export const divisibility = law({
  name: "multiplicities over the printed g₂₃ are divisible by 2^k",
  forAll: overOneRelation,
  tiers: {
    quick: [plain({ operators: 2, variables: 2, constants: 1 })],
    default: [plain({ operators: 4, variables: 3, constants: 1 })],
    deep: [plain({ operators: 5, variables: 3, constants: 1 })],
  },
  states() {
    const ops = operators(integers);
    const { g, h } = datalogToMra(AS_PRINTED);
    const stored = new Map(
      [...g(integers, DATABASE)].map(([name, { entries }]) => [name, { columns: ["A"], entries }]),
    );
    const wanted = datalog.evaluate(ops, parseProgram(QUERY), DATABASE);
    return (e) => {
      const answer = h(integers, mra.evaluate(ops, e, stored));
      return observing(isDivisible(answer) && !isDivisible(wanted), {
        columns: String(answer.columns.length),
        multiplicities: String(answer.entries.map(({ weight }) => weight)),
      });
    };
  },
});
