import { sparql } from "../semantics/language.js";
import { filterBuilder, naiveDisjunction } from "../simulations/rewriting/filter-equivalences.js";
import { and, type Condition, or } from "../syntax/formula.js";
import { except, filter } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { byCases, ONE, P, TWO } from "./induction/truth-steps.js";
import { patternAndTwoConditions } from "./stating/filtered.js";
import { law } from "./stating/law.js";
import { type ForEveryMapping, isTrueOf, mappingsWithin } from "./stating/mappings.js";
import { equivalent, given } from "./stating/statement.js";
import { FILTER_TIERS, onGraphs, plainGraphs, type Tiers } from "./stating/tiers.js";

const areDisjoint = (forEvery: ForEveryMapping, phi1: Condition, phi2: Condition): boolean =>
  isTrueOf(forEvery((mu) => mu(phi1) !== "true" || mu(phi2) !== "true"));

// Atomic conditions are disjoint only if they compare with two different constants.
const tiers: Tiers = {
  ...FILTER_TIERS,
  quick: [
    plainGraphs({ variables: 1, constants: 2, facts: 2 }),
    onGraphs({ connectives: 1, size: 1, variables: 2, constants: 0 }),
  ],
};

/** Any operand on which the premise holds. */
const neverBoth = except(P, filter(P, and(ONE.phi, TWO.phi)));

export const disjointDisjunction = paperClaim({
  id: "disjoint-disjunction",
  title: "A disjoint disjunction is a UNION",
  source: ["Lemma 6.3"],
  statement:
    "If no mapping makes both $\\varphi_1$ and $\\varphi_2$ true, then filtering $P$ by $\\varphi_1 \\lor \\varphi_2$ is the same as the union of $P$ filtered by each.",
  laws: [
    law({
      name: "equivalence (2) for disjoint conditions",
      forAll: patternAndTwoConditions,
      tiers,
      reaches: ["Table 3: ∨"],
      unreachable: ["Table 3: ∨ (true, true)"],
      states(reading, bounds) {
        const forEvery = mappingsWithin(reading, bounds);
        return ([p, [phi1, phi2]]) =>
          given(areDisjoint(forEvery, phi1, phi2), () =>
            equivalent(sparql, filter(p, or(phi1, phi2)), naiveDisjunction(filterBuilder, p, phi1, phi2)),
          );
      },
    }),
  ],
  induction: byCases(
    or(ONE.phi, TWO.phi),
    () => naiveDisjunction(filterBuilder, neverBoth, ONE.phi, TWO.phi),
    neverBoth,
  ),
});
