/** OPTIONAL and MINUS past the bounds of the search. */

import type { Law } from "../../../src/lemmas/stating/law.js";
import { law } from "../../../src/lemmas/stating/law.js";
import { observing } from "../../../src/lemmas/stating/statement.js";
import { ONCE } from "../../../src/lemmas/stating/tiers.js";
import { differences } from "../../../src/semantics/bag.js";
import { sparql } from "../../../src/semantics/language.js";
import { operators } from "../../../src/semantics/operators.js";
import { standardSparql } from "../../../src/semantics/standard-sparql.js";
import { integers } from "../../../src/semantics/weights.js";
import { standardOperators } from "../../../src/simulations/rewriting/standard-operators.js";
import { certain } from "../../../src/syntax/certain.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { except, subpatterns } from "../../../src/syntax/pattern.js";
import type { StandardPattern } from "../../../src/syntax/standard-pattern.js";
import { combined, core, filtered, optional, projected } from "../../../src/syntax/standard-pattern.js";
import { showPattern } from "../../../src/syntax/text/print.js";
import { onLargeOperands } from "./large-operands.js";
import { graphWith } from "./large-patterns.js";
import { RAGGED_TRIPLES, raggedOperands } from "./ragged-patterns.js";

/** The same pattern, written with the standard evaluator's own operators wherever it has one. */
function lifted(p: Pattern): StandardPattern {
  if (p.kind === "and" || p.kind === "union") return combined(p.kind, lifted(p.left), lifted(p.right));
  if (p.kind === "filter") return filtered(lifted(p.operand), p.condition);
  return p.kind === "select" ? projected(p.inScope, lifted(p.operand)) : core(p);
}

const onRaggedOperands = law({
  name: "all three rewritings, on random operands with unbound variables",
  forAll: raggedOperands(300),
  tiers: ONCE,
  isPastTheSearch: true,
  states(reading) {
    const cases = standardOperators(reading);
    const ops = operators(integers, reading.semantics);
    const graph = graphWith(RAGGED_TRIPLES);
    const differs = (standard: StandardPattern, rewritten: Pattern): boolean =>
      differences(integers, standardSparql.evaluate(ops, standard, graph), sparql.evaluate(ops, rewritten, graph))
        .length > 0;
    return ({ left, right, condition }) => {
      const wrong = [
        differs(optional(lifted(left), lifted(right), condition), cases.optional(left, right, condition)) && "OPTIONAL",
        differs(combined("minus", lifted(left), lifted(right)), cases.minus(left, right)) && "MINUS",
        differs(cases.except(left, right), except(left, right)) && "EXCEPT",
      ].filter(Boolean);
      return observing(wrong.length === 0, { "the two sides differ for": wrong.join(", ") });
    };
  },
});

const certainIsBound = law({
  name: "a variable that the rewritings take for bound is bound, on random operands",
  isAside: true,
  forAll: raggedOperands(1_200),
  tiers: ONCE,
  isPastTheSearch: true,
  states({ semantics }) {
    const ops = operators(integers, semantics);
    const graph = graphWith(RAGGED_TRIPLES);
    const isMisjudged = (p: Pattern): boolean => {
      const { columns, entries } = sparql.evaluate(ops, p, graph);
      return certain(p).some((x) => entries.some(({ row }) => row[columns.indexOf(x)] === undefined));
    };
    return ({ left }) => {
      const misjudged = [...subpatterns(left)].filter(({ kind }) => kind !== "triple").findLast(isMisjudged);
      return observing(misjudged === undefined, { "not so in": misjudged ? showPattern(misjudged) : "" });
    };
  },
});

export const PAST_THE_SEARCH: readonly Law[] = [onRaggedOperands, certainIsBound, onLargeOperands];
