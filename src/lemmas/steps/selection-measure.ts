import { selectionBuilder, selectionStep } from "../../simulations/rewriting/atomic-selections.js";
import { type Expression, foldExpression, relation, select, subexpressions } from "../../syntax/expression.js";
import { type Selection, variablesOf } from "../../syntax/formula.js";
import { showExpression } from "../../syntax/text/print.js";
import { selectionFormulas } from "../stating/domains.js";
import { law } from "../stating/law.js";
import { corrected } from "../stating/quoted.js";
import { given, observing } from "../stating/statement.js";
import { plain } from "../stating/tiers.js";

const connectivesIn = (psi: Selection): number =>
  psi.kind === "equal"
    ? 0
    : 1 + (psi.kind === "not" ? connectivesIn(psi.operand) : connectivesIn(psi.left) + connectivesIn(psi.right));

const plus = (a: number, b: number): number => a + b;

const allConnectives = (e: Expression): number =>
  foldExpression(
    {
      relation: () => 0,
      select: (psi, n) => n + connectivesIn(psi),
      project: (_, n) => n,
      rename: (_, __, n) => n,
      join: plus,
      union: plus,
      except: plus,
    },
    e,
  );

const mostInOneFormula = (expression: Expression): number =>
  Math.max(...[...subexpressions(expression)].map((e) => (e.kind === "select" ? connectivesIn(e.formula) : 0)));

/**
 * Lemma 7.3 inducts on a measure that one round of rewriting should lower. We give the round all that the proof may mean:
 * it removes the top connective, and then every ∧ and ¬ that it can.
 */
export const measureFalls = law({
  name: "the measure of the induction",
  forAll: selectionFormulas,
  tiers: {
    quick: [plain({ connectives: 2, variables: 1, constants: 1 })],
    default: [plain({ connectives: 3, variables: 1, constants: 1 })],
  },
  states(reading) {
    const step = selectionStep(reading);
    const measure = corrected(reading, "connective-count-rises", allConnectives, mostInOneFormula);
    return (psi) =>
      given(psi.kind !== "equal", () => {
        const round = (f: Selection, e: Expression): Expression =>
          f.kind === "equal" || (f.kind === "or" && f !== psi)
            ? select(f, e)
            : step({ ...selectionBuilder, select: round }, f, e);
        const stored = relation("R", variablesOf(psi));
        const before = select(psi, stored);
        const after = round(psi, stored);
        return observing(measure(after) < measure(before), {
          before: showExpression(before),
          "after one round": showExpression(after),
          "count before": String(measure(before)),
          "count after": String(measure(after)),
        });
      });
  },
});
