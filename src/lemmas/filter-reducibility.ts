import type { FindingId } from "../simulations/reading.js";
import { errorFormula as errorFormulaOf } from "../simulations/rewriting/error-formula.js";
import { filterReduction as reduce } from "../simulations/rewriting/filter-reduction.js";
import { and, type Condition, or } from "../syntax/formula.js";
import { filter, hole, subpatterns } from "../syntax/pattern.js";
import { errorFormulaDisjuncts } from "./error-formula-disjuncts.js";
import { hasAtomicFilters } from "./filter-reduction.js";
import { reductionInduction } from "./induction/reduction-induction.js";
import { claim } from "./stating/claim.js";
import { both, conditions } from "./stating/domains.js";
import { type Law, law } from "./stating/law.js";
import { mappingsWithin } from "./stating/mappings.js";
import { corrected } from "./stating/quoted.js";
import { observing } from "./stating/statement.js";
import { briefly, CONDITION_TIERS, TWO_CONDITION_TIERS } from "./stating/tiers.js";

type Connective = (left: Condition, right: Condition) => Condition;

/** The proof writes Error(φ₁ ∘ φ₂) as Error(φ₁) ∘′ Error(φ₂). That should be true just on errors. */
const errorFormulaOfTheProof = (id: FindingId, name: string, connective: Connective, dual: Connective): Law =>
  law({
    name,
    forAll: both(conditions, conditions),
    tiers: briefly(TWO_CONDITION_TIERS),
    states(reading, bounds) {
      const { error } = errorFormulaOf(reading);
      const forEvery = mappingsWithin(bounds);
      return ([phi1, phi2]) => {
        const phi = connective(phi1, phi2);
        const detector = corrected(reading, id, dual(error(phi1), error(phi2)), error(phi));
        return forEvery((mu) => (mu(phi) === "error") === (mu(detector) === "true"));
      };
    },
  });

const FOR_AND = "conjunction-error-formula-in-proof";
const FOR_OR = "disjunction-error-formula-in-proof";

export const filterReducibility = claim({
  id: "filter-reducibility",
  title: "The filter reduction ends",
  source: ["Claim 2"],
  statement: "For every condition $\\varphi$, finitely many reduction steps leave only atomic conditions.",
  uses: [errorFormulaDisjuncts],
  laws: [
    law({
      name: "termination",
      forAll: conditions,
      tiers: { quick: CONDITION_TIERS.quick, default: CONDITION_TIERS.default ?? [] },
      reaches: ["Definition 6.9"],
      states(reading) {
        const reduced = reduce(reading);
        return (phi) => {
          const result = reduced(filter(hole("P", []), phi));
          return observing(hasAtomicFilters(result), { "distinct sub-patterns": String(subpatterns(result).size) });
        };
      },
    }),
  ],
  printed: "diverges",
  findings: [
    { id: "filter-reduction-cycles", verdict: "diverges" },
    { id: FOR_AND, verdict: "refuted", step: errorFormulaOfTheProof(FOR_AND, "the proof's Error(φ₁ ∧ φ₂)", and, or) },
    { id: FOR_OR, verdict: "refuted", step: errorFormulaOfTheProof(FOR_OR, "the proof's Error(φ₁ ∨ φ₂)", or, and) },
  ],
  induction: reductionInduction,
});
