import type { Expression } from "../../src/syntax/expression.js";
import { relation, subexpressions } from "../../src/syntax/expression.js";
import { fresh } from "../../src/syntax/names.js";
import { operandsOf } from "../../src/syntax/operands.js";
import {
  printExpression,
  printName,
  printProgram,
  printSelection,
  showExpression,
} from "../../src/syntax/text/print.js";
import { withinStack } from "../model/limits.js";
import type { UserQuery } from "../model/user-query.js";
import { writeStandard } from "./standard-sparql.js";

const DEEPEST_INDENT = 30;
/** In unary operators. */
const ROOM_ON_A_LINE = 5;
const BINARY_WIDTH = 3;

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

/** A deeper subexpression gets a name, which keeps the brackets well within the reader's limit. */
const DEEPEST_UNNAMED = 20;

/** Each subexpression that is used twice is written once, after `let`. */
function withDefinitions(root: Expression): string {
  const all = [...subexpressions(root)];
  const uses = new Map<Expression, number>();
  for (const e of all) for (const operand of operandsOf(e)) uses.set(operand, (uses.get(operand) ?? 0) + 1);
  const taken = all.flatMap((e) => (e.kind === "relation" ? [e.name] : []));
  const lines: string[] = [];
  const done = new Map<Expression, { readonly short: Expression; readonly depth: number }>();
  const visit = (e: Expression): { readonly short: Expression; readonly depth: number } => {
    if (e.kind === "relation") return { short: e, depth: 0 };
    let result = done.get(e);
    if (result !== undefined) return result;
    const parts = operandsOf(e).map(visit);
    const [left = e, right = e] = parts.map(({ short }) => short);
    result = {
      short: "left" in e ? { ...e, left, right } : { ...e, operand: left },
      depth: 1 + Math.max(...parts.map(({ depth }) => depth)),
    };
    if (e !== root && ((uses.get(e) ?? 0) > 1 || result.depth > DEEPEST_UNNAMED)) {
      const name = fresh(`e${lines.length + 1}`, taken);
      lines.push(`let ${name} = ${indented(result.short, 0, false)}.`);
      result = { short: relation(name, e.attributes), depth: 0 };
    }
    done.set(e, result);
    return result;
  };
  const last = indented(visit(root).short, 0, false);
  return [...lines, last].join("\n");
}

/** In a notation that `parse` reads back: standard SPARQL (`rq`), `dl` or `ra`. */
export const print = (q: UserQuery): string =>
  withinStack(() => {
    if (q.language === "sparql") return writeStandard(q);
    if (q.language === "datalog") return printProgram(q.program);
    return printExpression(q.expression, withDefinitions);
  });
