/** Queries and databases in the notation of the reports, so that what a reader sees is what was evaluated. */
import type { Language } from "./encodings.js";
import { BOTTOM } from "./evaluate.js";
import type { Side } from "./format.js";
import type { Tree } from "./tree.js";
import { isVariable, list, nodes, text, texts } from "./tree.js";

function quote(content: string, mark: string): string {
  const escaped = JSON.stringify(content).slice(1, -1).replaceAll('\\"', '"');
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

export const isBareName = (word: string): boolean => /^[A-Za-z_]\w*$/.test(word);

const name = (word: string): string =>
  isBareName(word) && !/^(relation|not|union|except|join)$/i.test(word) ? word : quote(word, "`");
const variable = (x: string): string => (/^\?\w+$/.test(x) ? x : `?${quote(x.slice(1), "`")}`);
const attribute = (x: string): string => name(x.slice(1));
const value = (cell: string): string => (cell === BOTTOM || /^([a-z]\w*|\d+)$/.test(cell) ? cell : quote(cell, "'"));
export const rdfTerm = (cell: string): string => cell.replace(/^<urn:bagcheck:(\w+)>$/, "bc:$1");

/** In a query, a constant that would look like a variable has a `'` in front. */
const constant = (term: string): string => term.replace(/^'(?=[?'])/, "");

const patternTerm = (term: string): string => (isVariable(term) ? variable(term) : rdfTerm(constant(term)));

function ruleTerm(term: string): string {
  if (!isVariable(term)) return value(constant(term));
  return /^\?[A-Z]\w*$/.test(term) ? term.slice(1) : variable(term);
}

function selectionTerm(term: string): string {
  if (isVariable(term)) return attribute(term);
  return term === BOTTOM ? term : quote(constant(term), "'");
}

function formula(phi: Tree, term: (word: string) => string, nested = false): string {
  const [operator, a = "", b = ""] = list(phi);
  const inner = (part: Tree): string => formula(part, term, true);
  if (operator === "false") return "false";
  if (operator === "bound") return `bound(${term(text(a))})`;
  if (operator === "=") return `${term(text(a))} = ${term(text(b))}`;
  if (operator === "!") return list(a)[0] === "=" ? `!(${inner(a)})` : `!${inner(a)}`;
  const both = `${inner(a)} ${operator} ${inner(b)}`;
  return nested ? `(${both})` : both;
}

export const printCondition = (phi: Tree): string => formula(phi, patternTerm);

export function showPattern(p: Tree): string {
  const [operator, a = "", b = ""] = list(p);
  if (operator === "TRIPLE") return `(${texts(a).map(patternTerm).join(", ")})`;
  if (operator === "HOLE") return `${a}[${texts(b).map(variable).join(" ")}]`;
  if (operator === "FILTER") return `(${showPattern(b)} FILTER (${printCondition(a)}))`;
  if (operator === "SELECT") return `(SELECT {${texts(a).map(variable).join(" ")}} ${showPattern(b)})`;
  return `(${showPattern(a)} ${operator} ${showPattern(b)})`;
}

function printPattern(p: Tree): string {
  const shown = showPattern(p);
  return shown.includes("bc:") ? `PREFIX bc: <urn:bagcheck:>\n${shown}` : shown;
}

const atom = ([predicate = "", ...terms]: readonly string[]): string =>
  `${name(predicate)}(${terms.map(ruleTerm).join(", ")})`;
const literal = ([sign, ...rest]: readonly string[]): string => (sign === "-" ? "not " : "") + atom(rest);

function printProgram(program: Tree): string {
  const [, goal, rules] = list(program);
  const lines = list(rules).map((rule) => {
    const [head = [], ...body] = list(rule).map(texts);
    return `${atom(head)} :- ${body.map(literal).join(", ")}.`;
  });
  return [...lines, `?- ${atom(texts(goal))}.`].join("\n");
}

function showExpression(e: Tree, nested = false): string {
  const [operator, a = "", b = ""] = list(e);
  if (operator === "relation") return name(text(a));
  if (operator === "select") return `select[${formula(a, selectionTerm)}](${showExpression(b)})`;
  if (operator === "project") return `project[${texts(a).map(attribute).join(", ")}](${showExpression(b)})`;
  if (operator === "rename") return `rename[${texts(a).map(attribute).join("/")}](${showExpression(b)})`;
  const both = `${showExpression(a, true)} ${operator} ${showExpression(b, true)}`;
  return nested ? `(${both})` : both;
}

function printExpression(e: Tree): string {
  const schemas = nodes(e)
    .filter(([operator]) => operator === "relation")
    .map(([, stored, columns]) => `relation ${name(text(stored))}(${texts(columns).map(attribute).join(", ")}).`);
  return [...new Set(schemas.sort()), showExpression(e)].join("\n");
}

/** A query as the input of a witness: without its prefix or schemas. */
export const showQuery = (language: Language, query: Tree): string =>
  ({ sparql: showPattern, datalog: printProgram, mra: showExpression })[language](query);

export function printQuery(language: Language, query: Tree): string {
  const [operator, a = "", b = ""] = list(query);
  if (operator === "distinct") return `${printQuery(language, a)}, each answer once`;
  if (operator === "swap") return `${printQuery(language, b)}, with ${texts(a).join(" and ")} exchanged in its answer`;
  return { sparql: printPattern, datalog: printProgram, mra: printExpression }[language](query);
}

/** A line for each fact or relation; `×2` marks copies. */
export const showDatabase = ({ language, database }: Side): string[] =>
  Object.entries(database).flatMap(([relation, { columns, rows }]) => {
    const isGraph = language === "sparql" && relation === "graph";
    const facts = rows.map((row) => {
      const cells = row.slice(0, -1).map(isGraph ? rdfTerm : value);
      const copies = row.at(-1) === "1" ? "" : ` ×${row.at(-1)}`;
      return `${language === "datalog" ? name(relation) : ""}(${cells.join(", ")})${copies}`;
    });
    if (isGraph || language === "datalog") return facts;
    return [`${name(relation)}(${columns.map(name).join(", ")}) = [${facts.sort().join(", ")}]`];
  });
