import type { Reading } from "../simulations/reading.js";
import { filterReduction as reduce } from "../simulations/rewriting/filter-reduction.js";
import type { Pattern } from "../syntax/pattern.js";
import { filter, hole, subpatterns } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { errorFormulaDisjuncts } from "./error-formula-disjuncts.js";
import { hasAtomicFilters } from "./filter-reduction.js";
import { reductionInduction } from "./induction/reduction-induction.js";
import { conditions } from "./stating/domains.js";
import { law } from "./stating/law.js";
import type { Statement } from "./stating/statement.js";
import { observing } from "./stating/statement.js";
import { CONDITION_TIERS } from "./stating/tiers.js";
import { onEndlessFilters } from "./steps/endless-reduction.js";

function ends(reading: Reading): (p: Pattern) => Statement {
  const reduced = reduce(reading);
  return (p) => {
    const result = reduced(p);
    return observing(hasAtomicFilters(result), { "distinct sub-patterns": String(subpatterns(result).size) });
  };
}

export const filterReducibility = paperClaim({
  id: "filter-reducibility",
  title: "The filter reduction ends, once corrected",
  source: ["Claim 2"],
  statement: "For every condition $\\varphi$, finitely many reduction steps leave only atomic conditions.",
  corrected:
    "Split each $\\Error(\\varphi)$ into its disjoint disjuncts by (2), in place of (5), and write a filter by $\\false$ as a difference. This reduction is a recursion on the parts of $\\varphi$. It ends for every condition, and leaves only atomic ones.",
  uses: [errorFormulaDisjuncts],
  laws: [
    law({
      name: "termination",
      forAll: conditions,
      tiers: { quick: CONDITION_TIERS.quick, default: CONDITION_TIERS.default ?? [] },
      reaches: ["K of Definition 6.9"],
      states(reading) {
        const statement = ends(reading);
        return (phi) => statement(filter(hole("P", []), phi));
      },
    }),
    onEndlessFilters("form", ends),
  ],
  induction: reductionInduction,
});
