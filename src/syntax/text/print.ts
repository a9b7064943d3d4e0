/** Printers for the three notations. The parsers read back whatever these write of a well-formed tree. */

import { type Argument, BOTTOM, type Constant, isVariable } from "../constant.js";
import { type Expression, subexpressions } from "../expression.js";
import type { Condition, Selection } from "../formula.js";
import type { Memory } from "../memory.js";
import type { Pattern } from "../pattern.js";
import type { Atom, Literal, Program, Rule } from "../program.js";
import { isBareName, RESERVED, toNTriples } from "../rdf-term.js";

function quote(text: string, mark: string): string {
  if (/^\w*$/.test(text)) return mark + text + mark;
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

const isKeyword = (text: string): boolean => text.length > 2 && /^(relation|not|union|except|join)$/i.test(text);

export const printName = (name: string): string => (isBareName(name) && !isKeyword(name) ? name : quote(name, "`"));
export const printVariable = (name: string): string => `?${/^\w+$/.test(name) ? name : quote(name, "`")}`;

function printFormula(phi: Condition, argument: (a: Argument) => string, nested = false): string {
  const inner = (part: Condition): string => printFormula(part, argument, true);
  switch (phi.kind) {
    case "false":
      return "false";
    case "bound":
      return `bound(${argument(phi.variable)})`;
    case "equal":
      return `${argument(phi.left)} = ${argument(phi.right)}`;
    case "not":
      return phi.operand.kind === "equal" ? `!(${inner(phi.operand)})` : `!${inner(phi.operand)}`;
    default: {
      const text = `${inner(phi.left)} ${phi.kind === "and" ? "&&" : "||"} ${inner(phi.right)}`;
      return nested ? `(${text})` : text;
    }
  }
}

// ---- .pattern ----

const RESERVED_NAME = new RegExp(`^<${RESERVED}(\\w+)>$`);

export function printTerm(term: Argument): string {
  if (isVariable(term)) return printVariable(term);
  // Bare, these two would be booleans.
  if (term.text === "true" || term.text === "false") return toNTriples(term);
  return term.text[0] === "<" ? term.text.replace(RESERVED_NAME, "bc:$1") : term.text;
}

export const printCondition = (phi: Condition): string => printFormula(phi, printTerm);

const KEYWORDS = { and: "AND", union: "UNION", except: "EXCEPT" } as const;

/** `showPattern` for a search, which remembers the `texts` of operands. */
export function showPatternWith(p: Pattern, texts?: Memory<string>): string {
  const show = (operand: Pattern): string => showPatternWith(operand, texts);
  const inner = (operand: Pattern): string => texts?.recall(operand, show) ?? show(operand);
  switch (p.kind) {
    case "triple":
      return `(${printTerm(p.terms[0])}, ${printTerm(p.terms[1])}, ${printTerm(p.terms[2])})`;
    case "hole":
      return `${p.name}[${p.columns.map(printVariable).join(" ")}]`;
    case "filter":
      return `(${inner(p.operand)} FILTER (${printCondition(p.condition)}))`;
    case "select":
      return `(SELECT {${p.inScope.map(printVariable).join(" ")}} ${inner(p.operand)})`;
    default:
      return `(${inner(p.left)} ${KEYWORDS[p.kind]} ${inner(p.right)})`;
  }
}

/** The pattern alone, without the PREFIX line that a file may need. */
export const showPattern = (p: Pattern): string => showPatternWith(p);

const withPrefix = (text: string): string => (text.includes("bc:") ? `PREFIX bc: <${RESERVED}>\n${text}` : text);
export const printPattern = (p: Pattern): string => withPrefix(showPattern(p));

// ---- .dl ----

export const printValue = (value: Constant): string =>
  value === BOTTOM || /^([a-z]\w*|\d+)$/.test(value.text) ? value.text : quote(value.text, "'");

const printDatalogTerm = (term: Argument): string =>
  isVariable(term) ? (/^[A-Z]\w*$/.test(term) ? term : printVariable(term)) : printValue(term);

export const printAtom = (a: Atom): string => `${printName(a.predicate)}(${a.terms.map(printDatalogTerm).join(", ")})`;
const printLiteral = (literal: Literal): string => (literal.negated ? "not " : "") + printAtom(literal);
export const printRule = (r: Rule): string => `${printAtom(r.head)} :- ${r.body.map(printLiteral).join(", ")}.`;

export const printProgram = ({ goal, rules }: Program): string =>
  [...rules.map(printRule), `?- ${printAtom(goal)}.`].join("\n");

// ---- .ra ----

export const printSelection = (psi: Selection): string =>
  printFormula(psi, (a) => (isVariable(a) ? printName(a) : a === BOTTOM ? a.text : quote(a.text, "'")));

const bracketed = (e: Expression, text: string): string => ("left" in e ? `(${text})` : text);

/** `showExpression` for a search, which remembers the `texts` of operands. */
export function showExpressionWith(e: Expression, texts?: Memory<string>): string {
  const show = (operand: Expression): string => showExpressionWith(operand, texts);
  const inner = (operand: Expression): string => texts?.recall(operand, show) ?? show(operand);
  switch (e.kind) {
    case "relation":
      return printName(e.name);
    case "select":
      return `select[${printSelection(e.formula)}](${inner(e.operand)})`;
    case "project":
      return `project[${e.attributes.map(printName).join(", ")}](${inner(e.operand)})`;
    case "rename":
      return `rename[${printName(e.from)}/${printName(e.to)}](${inner(e.operand)})`;
    default:
      return `${bracketed(e.left, inner(e.left))} ${e.kind} ${bracketed(e.right, inner(e.right))}`;
  }
}

/** The expression alone, without its schemas. */
export const showExpression = (e: Expression, nested = false): string =>
  nested ? bracketed(e, showExpressionWith(e)) : showExpressionWith(e);

export function printExpression(e: Expression, show: (e: Expression) => string = showExpression): string {
  const schemas = new Set<string>();
  for (const part of subexpressions(e)) {
    if (part.kind !== "relation") continue;
    schemas.add(`relation ${printName(part.name)}(${part.attributes.map(printName).join(", ")}).\n`);
  }
  return [...schemas].sort().join("") + show(e);
}
