/** The trees that a law builds its two sides from. Variables are strings, and sets of them may come in any order. */

import { constant } from "../src/syntax/constant.js";
import type { Expression } from "../src/syntax/expression.js";
import { sameExpression } from "../src/syntax/expression.js";
import { and, bound, equal, not, or } from "../src/syntax/formula.js";
import { namesOf } from "../src/syntax/names.js";
import type { Pattern } from "../src/syntax/pattern.js";
import { except, filter, join, select, triple, union } from "../src/syntax/pattern.js";

export const condition = { constant, equal, bound, not, and, or } as const;

export const pattern = {
  triple,
  join,
  union,
  except,
  filter,
  select: (variables: readonly string[], operand: Pattern): Pattern => select(namesOf(variables), operand),
} as const;

export const algebra = {
  select: sameExpression.select,
  rename: sameExpression.rename,
  join: sameExpression.join,
  union: sameExpression.union,
  except: sameExpression.except,
  project: (attributes: readonly string[], operand: Expression): Expression =>
    sameExpression.project(namesOf(attributes), operand),
} as const;
