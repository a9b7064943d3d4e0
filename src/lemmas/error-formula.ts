import { errorFormula as errorFormulaOf } from "../simulations/rewriting/error-formula.js";
import { filter } from "../syntax/pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { errorOverHoles, onConditions, sameOnOperands, whereError } from "./induction/truth-steps.js";
import { conditions } from "./stating/domains.js";
import { law } from "./stating/law.js";
import { mappingsWithin } from "./stating/mappings.js";
import { CONDITION_TIERS } from "./stating/tiers.js";

export const errorFormula = paperClaim({
  id: "error-formula",
  title: "Error(φ) detects errors",
  source: ["Lemma 6.5", "Definition 6.4", "Table 3"],
  statement:
    "A condition $\\varphi$ evaluates to error under a mapping $\\mu$ exactly when the condition $\\mathrm{Error}(\\varphi)$ evaluates to true under $\\mu$.",
  laws: [
    law({
      name: "error detection",
      forAll: conditions,
      tiers: CONDITION_TIERS,
      reaches: ["Definition 6.4", "Table 3"],
      states(reading, bounds) {
        const { error } = errorFormulaOf(reading);
        const forEvery = mappingsWithin(reading, bounds);
        return (phi) => {
          const detector = error(phi);
          return forEvery((mu) => (mu(phi) === "error") === (mu(detector) === "true"));
        };
      },
    }),
  ],
  induction: {
    hypothesis: "Under any mapping, $\\mathrm{Error}(\\varphi)$ is true just if $\\varphi$ is an error.",
    laws: onConditions(
      (reading) => (p, phi) => sameOnOperands(whereError(p, phi), filter(p, errorOverHoles(reading).error(phi))),
    ),
  },
});
