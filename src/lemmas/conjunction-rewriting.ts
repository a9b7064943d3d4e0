import { sparql } from "../semantics/language.js";
import { conjunction, filterBuilder } from "../simulations/rewriting/filter-equivalences.js";
import { and } from "../syntax/formula.js";
import { filter } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { byCases, ONE, P, TWO } from "./induction/truth-steps.js";
import { patternAndTwoConditions } from "./stating/filtered.js";
import { law } from "./stating/law.js";
import { equivalent } from "./stating/statement.js";
import { FILTER_TIERS } from "./stating/tiers.js";

/** P FILTER φ₁ ∧ φ₂ ≡ (P FILTER φ₁) FILTER φ₂ */
export const conjunctionRewriting = paperClaim({
  id: "conjunction-rewriting",
  title: "Rewriting a conjunctive filter",
  source: ["Equation (1)"],
  statement:
    "Filtering $P$ by $\\varphi_1 \\land \\varphi_2$ is the same as filtering it by $\\varphi_1$ and the result by $\\varphi_2$.",
  laws: [
    law({
      name: "equivalence (1)",
      forAll: patternAndTwoConditions,
      tiers: FILTER_TIERS,
      reaches: ["Table 3: ∧"],
      states:
        () =>
        ([p, [phi1, phi2]]) =>
          equivalent(sparql, filter(p, and(phi1, phi2)), conjunction(filterBuilder, p, phi1, phi2)),
    }),
  ],
  induction: byCases(and(ONE.phi, TWO.phi), () => conjunction(filterBuilder, P, ONE.phi, TWO.phi)),
});
