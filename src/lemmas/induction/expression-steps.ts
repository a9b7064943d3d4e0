/** Every operator of the algebra, applied to holes. A hole is a stored relation, since that may be any bag. */

import { constant } from "../../syntax/constant.js";
import { alphabet } from "../../syntax/enumerate/alphabet.js";
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import type { Databases } from "../../syntax/enumerate/databases.js";
import { databasesOver } from "../../syntax/enumerate/databases.js";
import type { Expression } from "../../syntax/expression.js";
import { except, join, project, relation, rename, select, union } from "../../syntax/expression.js";
import { and, equal, not, or } from "../../syntax/formula.js";
import { subsets } from "../../syntax/names.js";
import { showExpression } from "../../syntax/text/print.js";
import type { Steps } from "./steps.js";
import { holeName, stepsOver, withAnyMultiplicity } from "./steps.js";

const BOUNDS: Bounds = { variables: 3, constants: 3, terms: 3 };
const { variables: ATTRIBUTES, terms: TERMS } = alphabet("mra", BOUNDS);
const SCHEMAS = subsets(ATTRIBUTES);

const holes = (position: number): Expression[] => SCHEMAS.map((schema) => relation(holeName(position, schema), schema));

const operands = (positions: readonly number[], copies: number): Databases =>
  databasesOver(
    "mra",
    new Map(positions.flatMap((n) => SCHEMAS.map((s) => [holeName(n, s), s] as const))),
    TERMS,
    copies,
  );

/** With any multiplicities, unless `copies` bounds them. */
export const storedRelations = (copies?: number): Steps<Expression> =>
  stepsOver(
    copies ? { ...BOUNDS, copies } : BOUNDS,
    () => holes(1),
    showExpression,
    () => (copies ? operands([1], copies) : withAnyMultiplicity(operands([1], 1))),
  );

function applications(e1: Expression): Expression[] {
  const sides = [...e1.attributes, ...TERMS];
  return [
    ...sides.flatMap((left) => sides.map((right) => select(equal(left, right), e1))),
    ...subsets(e1.attributes).map((kept) => project(kept, e1)),
    ...e1.attributes.flatMap((from) =>
      ATTRIBUTES.filter((to) => to === from || !e1.attributes.includes(to)).map((to) => rename(from, to, e1)),
    ),
    ...holes(2).flatMap((e2) =>
      (e1.attributes === e2.attributes ? [join, union, except] : [join]).map((op) => op(e1, e2)),
    ),
  ];
}

function steps(): Expression[] {
  const a = equal("A", constant("a"));
  const b = equal("B", constant("a"));
  const once = [
    ...holes(1).flatMap(applications),
    ...[and(a, b), or(a, b), not(a)].map((psi) => select(psi, relation(holeName(1, ["A", "B"]), ["A", "B"]))),
  ];
  // A result without columns is written one way as an answer, and another way as an operand.
  return [...once, ...once.filter((e) => e.attributes.length === 0).map((e) => project([], e))];
}

export const expressionSteps: Steps<Expression> = stepsOver(BOUNDS, steps, showExpression, () =>
  withAnyMultiplicity(operands([1, 2], 1)),
);
