import { sparql } from "../semantics/language.js";
import { chain } from "../simulations/builders.js";
import { connectives, errorFormula as errorFormulaOf, type WithError } from "../simulations/rewriting/error-formula.js";
import { disjunction, filterBuilder, waysToBeTrue } from "../simulations/rewriting/filter-equivalences.js";
import { and, type Condition, not, or } from "../syntax/formula.js";
import { filter } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { errorFormula } from "./error-formula.js";
import { byCases, ONE, P, TWO } from "./induction/truth-steps.js";
import { both, conditions } from "./stating/domains.js";
import { patternAndTwoConditions } from "./stating/filtered.js";
import { law } from "./stating/law.js";
import { mappingsWithin, type Valuation } from "./stating/mappings.js";
import { equivalent } from "./stating/statement.js";
import { FILTER_TIERS, TWO_CONDITION_TIERS } from "./stating/tiers.js";

const anyOf = (disjuncts: readonly Condition[]): Condition => chain<Condition>(disjuncts, or);
const outcomesOf = ({ phi, error }: WithError<Condition>): Condition[] => [phi, not(phi), error];

const proofIdentities =
  (one: WithError<Condition>, two: WithError<Condition>) =>
  (mu: Valuation): boolean => {
    const splits = (phi: Condition, other: WithError<Condition>): boolean =>
      mu(anyOf(outcomesOf(other))) === "true" &&
      mu(phi) === mu(and(phi, anyOf(outcomesOf(other)))) &&
      mu(phi) === mu(anyOf(outcomesOf(other).map((outcome) => and(phi, outcome))));
    const ways = waysToBeTrue(connectives, one, two);
    const areDisjoint = ways.filter((way) => mu(way) === "true").length <= 1;
    return splits(one.phi, two) && splits(two.phi, one) && mu(or(one.phi, two.phi)) === mu(anyOf(ways)) && areDisjoint;
  };

/** P FILTER φ₁ ∨ φ₂ ≡ the union of P filtered by each of the five ways in which the disjunction is true */
export const disjunctionRewriting = paperClaim({
  id: "disjunction-rewriting",
  title: "Rewriting a disjunctive filter",
  source: ["Lemma 6.7", "Equation (5)"],
  statement:
    "Filtering $P$ by $\\varphi_1 \\lor \\varphi_2$ is the same, multiplicities included, as the union of $P$ filtered by each of $\\varphi_1 \\land \\varphi_2$, $\\varphi_1 \\land \\neg\\varphi_2$, $\\neg\\varphi_1 \\land \\varphi_2$, $\\varphi_1 \\land \\mathrm{Error}(\\varphi_2)$ and $\\mathrm{Error}(\\varphi_1) \\land \\varphi_2$.",
  uses: [errorFormula],
  laws: [
    law({
      name: "equivalence (5)",
      forAll: patternAndTwoConditions,
      tiers: FILTER_TIERS,
      reaches: ["Table 3"],
      states(reading) {
        const { withError } = errorFormulaOf(reading);
        return ([p, [phi1, phi2]]) =>
          equivalent(
            sparql,
            filter(p, or(phi1, phi2)),
            disjunction(filterBuilder, p, withError(phi1), withError(phi2)),
          );
      },
    }),
    law({
      name: "identities in the proof",
      isAside: true,
      forAll: both(conditions, conditions),
      tiers: TWO_CONDITION_TIERS,
      reaches: ["Table 3"],
      states(reading, bounds) {
        const { withError } = errorFormulaOf(reading);
        const forEvery = mappingsWithin(reading, bounds);
        return ([phi1, phi2]) => forEvery(proofIdentities(withError(phi1), withError(phi2)));
      },
    }),
  ],
  induction: byCases(or(ONE.phi, TWO.phi), () => disjunction(filterBuilder, P, ONE, TWO)),
});
