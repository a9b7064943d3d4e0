import { sparql } from "../semantics/language.js";
import { filterBuilder, threeWayDisjunction as split } from "../simulations/rewriting/filter-equivalences.js";
import { or } from "../syntax/formula.js";
import { filter } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { patternAndTwoConditions } from "./stating/filtered.js";
import { law } from "./stating/law.js";
import { equivalent } from "./stating/statement.js";
import { FILTER_TIERS } from "./stating/tiers.js";

/** P FILTER φ₁ ∨ φ₂ ≡ the union for φ₁ ∧ ¬φ₂, ¬φ₁ ∧ φ₂ and φ₁ ∧ φ₂: not valid */
export const threeWayDisjunction = paperClaim({
  id: "three-way-disjunction",
  title: "A disjunction as a UNION of three",
  source: ["Equation (4)"],
  statement:
    "Filtering $P$ by $\\varphi_1 \\lor \\varphi_2$ is the same as the union of $P$ filtered by each of $\\varphi_1 \\land \\neg\\varphi_2$, $\\neg\\varphi_1 \\land \\varphi_2$ and $\\varphi_1 \\land \\varphi_2$. The paper says that this fails, because a condition may be an error.",
  laws: [
    law({
      name: "equivalence (4)",
      forAll: patternAndTwoConditions,
      tiers: FILTER_TIERS,
      expects: "refuted",
      states:
        () =>
        ([p, [phi1, phi2]]) =>
          equivalent(sparql, filter(p, or(phi1, phi2)), split(filterBuilder, p, phi1, phi2)),
    }),
  ],
  isRejected: true,
});
