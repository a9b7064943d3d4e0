import { chain } from "../simulations/builders.js";
import { type ErrorFormula, errorFormula as errorFormulaOf } from "../simulations/rewriting/error-formula.js";
import { type Condition, isAtomic, partsOf } from "../syntax/formula.js";
import { filter, union } from "../syntax/pattern.js";
import { printCondition } from "../syntax/text/print.js";
import { paperClaim } from "./errata/all-findings.js";
import { errorFormula } from "./error-formula.js";
import { errorOverHoles, onConditions, sameOnOperands, whereError } from "./induction/truth-steps.js";
import { conditions } from "./stating/domains.js";
import { law } from "./stating/law.js";
import { mappingsWithin } from "./stating/mappings.js";
import { requiring } from "./stating/statement.js";
import { CONDITION_TIERS } from "./stating/tiers.js";
import { errorTables } from "./steps/error-tables.js";

/** A conjunction of literals, and of φ′, ¬φ′ or Error(φ′) for parts φ′ of φ. */
function hasPromisedForm({ error }: ErrorFormula, phi: Condition, disjunct: Condition): boolean {
  const isPart = (psi: Condition): boolean =>
    partsOf(phi).some(
      (part) =>
        psi === part ||
        (psi.kind === "not" && psi.operand === part) ||
        printCondition(psi) === printCondition(error(part)),
    );
  const isAllowed = (psi: Condition): boolean =>
    isAtomic(psi) ||
    (psi.kind === "not" && isAtomic(psi.operand)) ||
    isPart(psi) ||
    (psi.kind === "and" && partsOf(psi).every(isAllowed));
  return isAllowed(disjunct);
}

export const errorFormulaDisjuncts = paperClaim({
  id: "error-formula-disjuncts",
  title: "The disjuncts of Error(φ) are disjoint",
  source: ["Claim 1", "Table 8", "Table 9"],
  statement:
    "$\\mathrm{Error}(\\varphi)$ is a disjunction of conjunctions built from literals and from smaller conditions. If $\\varphi$ is an error then exactly one of the disjuncts is true, and otherwise none is.",
  uses: [errorFormula],
  laws: [
    law({
      name: "exactly one disjunct",
      forAll: conditions,
      tiers: CONDITION_TIERS,
      reaches: ["Definition 6.4"],
      states(reading, bounds) {
        const formula = errorFormulaOf(reading);
        const forEvery = mappingsWithin(reading, bounds);
        return (phi) => {
          const disjuncts = formula.disjuncts(phi);
          return requiring(
            disjuncts.length > 0 && disjuncts.every((psi) => hasPromisedForm(formula, phi, psi)),
            () => ({ "not of the promised form": disjuncts.map(printCondition).join("; ") }),
            forEvery((mu) => disjuncts.filter((psi) => mu(psi) === "true").length === (mu(phi) === "error" ? 1 : 0)),
          );
        };
      },
    }),
    errorTables,
  ],
  induction: {
    hypothesis:
      "Under any mapping, one disjunct of $\\mathrm{Error}(\\varphi)$ is true if $\\varphi$ is an error, and none otherwise.",
    laws: onConditions((reading) => (p, phi) => {
      const formula = errorOverHoles(reading);
      const disjuncts = formula.disjuncts(phi);
      return requiring(
        disjuncts.every((psi) => hasPromisedForm(formula, phi, psi)),
        () => ({ "not of the promised form": disjuncts.map(printCondition).join("; ") }),
        sameOnOperands(
          whereError(p, phi),
          chain(
            disjuncts.map((psi) => filter(p, psi)),
            union,
          ),
        ),
      );
    }),
  },
});
