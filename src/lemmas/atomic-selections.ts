import { mra } from "../semantics/language.js";
import { atomicSelections as reduce } from "../simulations/rewriting/atomic-selections.js";
import { type Expression, select, subexpressions } from "../syntax/expression.js";
import { isAtomic } from "../syntax/formula.js";
import { paperClaim } from "./errata/all-findings.js";
import { inductionLaw } from "./induction/steps.js";
import { compoundSelections, R } from "./induction/truth-steps.js";
import { selectionEquivalences } from "./selection-equivalences.js";
import { expressions } from "./stating/domains.js";
import { type Rewriting, rewrites, rewritingLaw } from "./stating/rewriting-law.js";
import { onBags, plainBags, type Tiers } from "./stating/tiers.js";

const reduction: Rewriting<Expression> = {
  place: "Lemma 7.3",
  language: mra,
  rewrite: reduce,
  form: "free of connectives",
  hasForm: (expression) => [...subexpressions(expression)].every((e) => e.kind !== "select" || isAtomic(e.formula)),
};

const tiers: Tiers = {
  quick: [
    plainBags({ operators: 1, connectives: 1, variables: 2, constants: 0, facts: 2 }),
    onBags({ operators: 1, connectives: 1, variables: 2, constants: 1 }),
  ],
  default: [
    onBags({ operators: 2, connectives: 1, variables: 2, constants: 1 }),
    onBags({ operators: 1, connectives: 2, variables: 2, constants: 1 }),
  ],
  deep: [onBags({ operators: 2, connectives: 2, variables: 2, constants: 1 })],
};

export const atomicSelections = paperClaim({
  id: "atomic-selections",
  title: "Reducing selections to atomic formulas",
  source: ["Lemma 7.3"],
  construction: "Lemma 7.3",
  statement: "Every expression of the algebra has an equivalent one in which each selection is a single equality.",
  uses: [selectionEquivalences],
  laws: [rewritingLaw(reduction, { forAll: expressions, tiers, reaches: ["Equivalences (7)–(9)"] })],
  induction: {
    hypothesis:
      "For any operand, reducing a selection by $\\psi$ ends with an equivalent, well-formed expression whose selections are atomic. An atomic selection stays as it is.",
    laws: [
      inductionLaw("steps", compoundSelections, (reading) => (psi) => rewrites(reduction, reading)(select(psi, R)), [
        "Equivalences (7)–(9)",
      ]),
    ],
  },
});
