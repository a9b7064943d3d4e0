import type { Expression } from "../../src/syntax/expression.js";
import { foldExpression } from "../../src/syntax/expression.js";
import {
  printExpression,
  printName,
  printProgram,
  printSelection,
  showExpression,
} from "../../src/syntax/text/print.js";
import { LIMITS, pastLimit, withinStack } from "../model/limits.js";
import type { UserQuery } from "../model/user-query.js";
import { writeStandard } from "./standard-sparql.js";

const DEEPEST_INDENT = 30;
/** In unary operators. */
const ROOM_ON_A_LINE = 5;
const BINARY_WIDTH = 3;

const plusOne = (...sizes: number[]): number => sizes.reduce((a, b) => a + b, 1);

/** Its operators when written out, however many of them are shared. */
const sizeOf = (e: Expression): number =>
  foldExpression(
    {
      relation: () => 0,
      select: (_, n) => n + 1,
      project: (_, n) => n + 1,
      rename: (_, __, n) => n + 1,
      join: plusOne,
      union: plusOne,
      except: plusOne,
    },
    e,
  );

const isShort = (e: Expression, room: number): boolean =>
  room > 0 &&
  (e.kind === "relation" ||
    ("operand" in e
      ? isShort(e.operand, room - 1)
      : isShort(e.left, room - BINARY_WIDTH) && isShort(e.right, room - BINARY_WIDTH)));

function indented(e: Expression, depth: number, nested: boolean): string {
  const pad = "  ".repeat(Math.min(depth, DEEPEST_INDENT));
  if (e.kind === "relation" || isShort(e, ROOM_ON_A_LINE)) return pad + showExpression(e, nested);
  if ("left" in e) {
    const inner = depth + Number(nested);
    const text = `${indented(e.left, inner, e.left.kind !== e.kind)}\n${"  ".repeat(Math.min(inner, DEEPEST_INDENT))}${e.kind}\n${indented(e.right, inner, true)}`;
    return nested ? `${pad}(\n${text}\n${pad})` : text;
  }
  const parameter =
    e.kind === "select"
      ? printSelection(e.formula)
      : e.kind === "project"
        ? e.attributes.map(printName).join(", ")
        : `${printName(e.from)}/${printName(e.to)}`;
  return `${pad}${e.kind}[${parameter}](\n${indented(e.operand, depth + 1, false)}\n${pad})`;
}

/** In a notation that `parse` reads back: standard SPARQL (`rq`), `dl` or `ra`. */
export const print = (q: UserQuery): string =>
  withinStack(() => {
    if (q.language === "sparql") return writeStandard(q);
    if (q.language === "datalog") return printProgram(q.program);
    if (sizeOf(q.expression) > LIMITS.writtenOperators)
      throw pastLimit("written out, the translation", LIMITS.writtenOperators, "operators");
    return printExpression(q.expression, (e) => indented(e, 0, false));
  });
