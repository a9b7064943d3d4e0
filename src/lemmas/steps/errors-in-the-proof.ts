/** What the proof of Claim 2 takes Error(φ) to be. */

import type { FindingId } from "../../simulations/reading.js";
import { errorFormula as errorFormulaOf } from "../../simulations/rewriting/error-formula.js";
import type { Condition } from "../../syntax/formula.js";
import { and, or } from "../../syntax/formula.js";
import { printCondition } from "../../syntax/text/print.js";
import { both, conditions } from "../stating/domains.js";
import type { Law } from "../stating/law.js";
import { law } from "../stating/law.js";
import { mappingsWithin } from "../stating/mappings.js";
import { corrected } from "../stating/quoted.js";
import { observing } from "../stating/statement.js";
import { briefly, CONDITION_TIERS, TWO_CONDITION_TIERS } from "../stating/tiers.js";
import { simplifiedError } from "./endless-reduction.js";

type Connective = (left: Condition, right: Condition) => Condition;

/** The proof writes Error(φ₁ ∘ φ₂) as Error(φ₁) ∘′ Error(φ₂). That should be true just on errors. */
const errorFormulaOfTheProof = (id: FindingId, name: string, connective: Connective, dual: Connective): Law =>
  law({
    name,
    forAll: both(conditions, conditions),
    tiers: briefly(TWO_CONDITION_TIERS),
    states(reading, bounds) {
      const { error } = errorFormulaOf(reading);
      const forEvery = mappingsWithin(reading, bounds);
      return ([phi1, phi2]) => {
        const phi = connective(phi1, phi2);
        const detector = corrected(reading, id, dual(error(phi1), error(phi2)), error(phi));
        return forEvery((mu) => (mu(phi) === "error") === (mu(detector) === "true"));
      };
    },
  });

export const errorOfAConjunction = errorFormulaOfTheProof(
  "conjunction-error-formula-in-proof",
  "the proof's Error(φ₁ ∧ φ₂)",
  and,
  or,
);

export const errorOfADisjunction = errorFormulaOfTheProof(
  "disjunction-error-formula-in-proof",
  "the proof's Error(φ₁ ∨ φ₂)",
  or,
  and,
);

/** As printed, Error(Error(ψ)) is the condition `false`, which needs no reducing. It only has that value. */
export const errorOfAnError = law({
  name: "the proof's Error(Error(ψ))",
  forAll: conditions,
  tiers: briefly(CONDITION_TIERS),
  states(reading, bounds) {
    const { error } = errorFormulaOf(reading);
    const simplified = simplifiedError(reading).error;
    const forEvery = mappingsWithin(reading, bounds);
    return (psi) => {
      const form = simplified(simplified(psi));
      const inForm = observing(form.kind === "false", {
        "Error(Error(ψ)), with false simplified away": printCondition(form),
      });
      const inValue = forEvery((mu) => mu(error(error(psi))) === "false");
      return corrected(reading, "error-of-error-in-proof", inForm, inValue);
    };
  },
});
