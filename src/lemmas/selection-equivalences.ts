import { mra } from "../semantics/language.js";
import { selectionBuilder, selectionStep } from "../simulations/rewriting/atomic-selections.js";
import { select } from "../syntax/expression.js";
import { and, not, or, type Selection, variablesOf } from "../syntax/formula.js";
import { isSubset } from "../syntax/names.js";
import { paperClaim } from "./errata/all-findings.js";
import { inductionLaw } from "./induction/steps.js";
import { compoundSelections, R } from "./induction/truth-steps.js";
import { both, expressions, selectionFormulas, within } from "./stating/domains.js";
import { type Law, law } from "./stating/law.js";
import { equivalent, given } from "./stating/statement.js";
import { onBags, plainBags, type Tiers } from "./stating/tiers.js";

const tiers: Tiers = {
  quick: [
    plainBags({ operators: 0, variables: 2, constants: 0, facts: 2 }),
    onBags({ operators: 0, variables: 2, constants: 1 }),
  ],
  default: [onBags({ operators: 1, connectives: 1, size: 1, variables: 2, constants: 1 })],
  deep: [onBags({ operators: 2, connectives: 1, size: 2, variables: 2, constants: 1 })],
};

const equivalence = (name: string, compound: (psi1: Selection, psi2: Selection) => Selection, row: string): Law =>
  law({
    name,
    forAll: both(within(expressions, { connectives: 0 }), both(selectionFormulas, selectionFormulas)),
    tiers,
    reaches: [`Equivalences (7)–(9): ${row}`],
    states(reading) {
      const step = selectionStep(reading);
      return ([e, [psi1, psi2]]) => {
        const psi = compound(psi1, psi2);
        return given(isSubset(variablesOf(psi), e.attributes), () =>
          equivalent(mra, select(psi, e), step(selectionBuilder, psi, e)),
        );
      };
    },
  });

export const selectionEquivalences = paperClaim({
  id: "selection-equivalences",
  title: "Rewriting compound selections",
  source: ["Equation (7)", "Equation (8)", "Equation (9)"],
  subject: "Equations (7) to (9)",
  statement:
    "In the algebra, $\\sigma_{\\psi_1 \\land \\psi_2}$ is two selections in a row, $\\sigma_{\\psi_1 \\lor \\psi_2}$ is the union of three disjoint selections, and $\\sigma_{\\neg\\psi}(E)$ is $E \\setminus \\sigma_\\psi(E)$.",
  laws: [
    equivalence("equivalence (7)", (psi1, psi2) => and(psi1, psi2), "and"),
    equivalence("equivalence (8)", (psi1, psi2) => or(psi1, psi2), "or"),
    equivalence("equivalence (9)", (psi) => not(psi), "not"),
  ],
  induction: {
    hypothesis: "Each subformula is true or false of a tuple. The operand is any bag.",
    laws: [
      inductionLaw(
        "steps",
        compoundSelections,
        (reading) => (psi) => equivalent(mra, select(psi, R), selectionStep(reading)(selectionBuilder, psi, R)),
        ["Equivalences (7)–(9)"],
      ),
    ],
  },
});
