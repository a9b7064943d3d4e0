/**
 * f₁₃ with each filter kept as one selection. The paper first reduces a condition to atomic ones, with unions and
 * differences that can grow exponentially; SQL has no need of that.
 */

import { expressionBuilder } from "../../src/simulations/builders.js";
import { REPAIRED } from "../../src/simulations/reading.js";
import { sparqlNormalForm } from "../../src/simulations/rewriting/sparql-normal-form.js";
import { attributeFor, sparqlToMra } from "../../src/simulations/sparql-to-mra/index.js";
import { printed } from "../../src/simulations/sparql-to-mra/printed.js";
import { BOTTOM, isVariable } from "../../src/syntax/constant.js";
import type { Expression } from "../../src/syntax/expression.js";
import { select } from "../../src/syntax/expression.js";
import type { Condition, Selection } from "../../src/syntax/formula.js";
import { and, equal, not, or, renameCondition } from "../../src/syntax/formula.js";
import { namesOf } from "../../src/syntax/names.js";
import type { Pattern } from "../../src/syntax/pattern.js";
import { foldPattern, hole, triple } from "../../src/syntax/pattern.js";

/** The two-valued formula that holds just where the three-valued condition is `truth`. */
function whereItIs(truth: boolean, phi: Condition): Selection {
  const having = (psi: Selection): Selection => (truth ? psi : not(psi));
  switch (phi.kind) {
    case "false":
      return having(not(equal(BOTTOM, BOTTOM)));
    case "bound":
      return having(not(equal(phi.variable, BOTTOM)));
    case "equal": {
      const variables = [phi.left, phi.right].filter(isVariable);
      // ⊥ is no constant of a query, so a value that equals one is bound.
      const needsTest = truth ? variables.slice(1) : variables;
      return needsTest.reduce((psi, x) => and(psi, not(equal(x, BOTTOM))), having(phi));
    }
    case "not":
      return whereItIs(!truth, phi.operand);
    default:
      return ((phi.kind === "and") === truth ? and : or)(whereItIs(truth, phi.left), whereItIs(truth, phi.right));
  }
}

export function withWholeConditions(pattern: Pattern): Expression {
  const { f } = sparqlToMra(REPAIRED);
  const cases = printed(expressionBuilder);
  return foldPattern<Expression>(
    {
      ...cases,
      triple: (...terms) => f(triple(...terms)),
      hole: (name, columns) => f(hole(name, columns)),
      select: (variables, e) => cases.select(namesOf(variables.map(attributeFor)), e),
      filter: (e, phi) => select(whereItIs(true, renameCondition(phi, attributeFor)), e),
    },
    sparqlNormalForm(REPAIRED)(pattern),
  );
}
