import { sparql } from "../semantics/language.js";
import { filterBuilder, naiveDisjunction as split } from "../simulations/rewriting/filter-equivalences.js";
import { or } from "../syntax/formula.js";
import { filter } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { patternAndTwoConditions } from "./stating/filtered.js";
import { law } from "./stating/law.js";
import { equivalent, equivalentOnSets } from "./stating/statement.js";
import { FILTER_TIERS } from "./stating/tiers.js";

/** P FILTER φ₁ ∨ φ₂ ≡ (P FILTER φ₁) UNION (P FILTER φ₂): on sets, but not on bags */
export const naiveDisjunction = paperClaim({
  id: "naive-disjunction",
  title: "A disjunction as a plain UNION",
  source: ["Equation (2)"],
  statement:
    "Filtering $P$ by $\\varphi_1 \\lor \\varphi_2$ is the same as the union of $P$ filtered by $\\varphi_1$ and $P$ filtered by $\\varphi_2$. The paper says that this fails on bags and holds on sets.",
  laws: [
    law({
      name: "equivalence (2) on bags",
      forAll: patternAndTwoConditions,
      tiers: FILTER_TIERS,
      expects: "refuted",
      states:
        () =>
        ([p, [phi1, phi2]]) =>
          equivalent(sparql, filter(p, or(phi1, phi2)), split(filterBuilder, p, phi1, phi2)),
    }),
    law({
      name: "equivalence (2) on sets",
      isAside: true,
      forAll: patternAndTwoConditions,
      tiers: FILTER_TIERS,
      reaches: ["Table 3: ∨"],
      states:
        () =>
        ([p, [phi1, phi2]]) =>
          equivalentOnSets(sparql, filter(p, or(phi1, phi2)), split(filterBuilder, p, phi1, phi2)),
    }),
  ],
  isRejected: true,
});
