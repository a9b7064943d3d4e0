/** Random expressions of the algebra. */

import type { Argument, Constant, Variable } from "../../../src/syntax/constant.js";
import type { Expression } from "../../../src/syntax/expression.js";
import { except, join, project, relation, rename, select, union } from "../../../src/syntax/expression.js";
import type { Selection } from "../../../src/syntax/formula.js";
import { and, equal, not, or } from "../../../src/syntax/formula.js";
import { common, namesOf, sameNames, without } from "../../../src/syntax/names.js";
import { randomTree, type Top } from "../../claims/large/random-tree.js";
import { randomTables } from "./data.js";
import type { Dice, Spread } from "./dice.js";
import type { Input } from "./input.js";
import { randomFormula, someKinds, toTheLeft } from "./patterns.js";
import { someValues, someVariables, tableNames } from "./vocabulary.js";

export function randomSelection(
  dice: Dice,
  attributes: readonly Variable[],
  values: readonly Constant[],
  spread?: Spread,
): Selection {
  const side = (): Argument => (attributes.length > 0 && dice.chance(0.65) ? dice.pick(attributes) : dice.pick(values));
  const atom = (): Selection => equal(side(), side());
  return randomFormula<Selection>(
    dice,
    { atom, not: (psi) => not(psi), and: (a, b) => and(a, b), or: (a, b) => or(a, b) },
    dice.size("connectives", 0, spread),
  );
}

export function randomExpression(dice: Dice): Input<Expression> {
  const variables = someVariables(dice);
  const values = someValues(dice);
  const schemas = new Map(
    dice
      .distinct(dice.between(1, 3), tableNames(dice))
      .map((name) => [name, namesOf(dice.distinct(dice.size("arity", 0, "between"), variables))]),
  );
  const kinds = someKinds(dice, ["select", "project", "rename", "join", "union", "except"] as const);
  const usable = (e: Expression): readonly Variable[] => (dice.slips() ? variables : e.attributes);

  const stored = (): Expression => {
    const [name, attributes] = dice.pick([...schemas]);
    return relation(dice.slips() ? "absent" : name, dice.slips() ? namesOf(dice.subset(variables)) : attributes);
  };
  const renaming = (e: Expression): Expression => {
    const from = usable(e);
    if (from.length === 0) return e;
    const a = dice.pick(from);
    return rename(a, dice.pick(dice.slips() ? variables : [a, ...without(variables, e.attributes)]), e);
  };
  const overOneSchema = (operator: typeof union, left: Expression, right: Expression): Expression => {
    if (sameNames(left.attributes, right.attributes) || dice.slips()) return operator(left, right);
    const shared = common(left.attributes, right.attributes);
    return operator(project(shared, left), project(shared, right));
  };

  const top = (operators: number): Top<Expression> => {
    if (operators === 0) return { leaf: stored() };
    const kind = dice.pick(kinds);
    if (kind === "select") return { unary: (e) => select(randomSelection(dice, usable(e), values), e) };
    if (kind === "project") return { unary: (e) => project(namesOf(dice.subset(usable(e))), e) };
    if (kind === "rename") return { unary: renaming };
    const binary = (left: Expression, right: Expression): Expression =>
      kind === "join" ? join(left, right) : overOneSchema({ union, except }[kind], left, right);
    return { binary, toTheLeft: toTheLeft(dice, operators - 1) };
  };
  const query = randomTree(dice.size("operators", 1, "between"), top);
  return { query, database: randomTables(dice, schemas, values) };
}

/** The same, under one more selection with any number of connectives. */
export function randomSelectedExpression(dice: Dice): Input<Expression> {
  const { query, database } = randomExpression(dice);
  return { query: select(randomSelection(dice, query.attributes, someValues(dice), "between"), query), database };
}
