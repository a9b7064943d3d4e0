/** Definition 2.2: a query language is its queries, its databases, its answers and Eval. */

import type { LanguageName } from "../syntax/enumerate/alphabet.js";
import { type Expression, expressionFault } from "../syntax/expression.js";
import type { Memory } from "../syntax/memory.js";
import type { Mentions } from "../syntax/mentions.js";
import { expressionMentions, patternMentions, programMentions } from "../syntax/mentions.js";
import { type Pattern, patternFault } from "../syntax/pattern.js";
import type { Program } from "../syntax/program.js";
import { programFault } from "../syntax/program-fault.js";
import { isIri, isLiteral } from "../syntax/rdf-term.js";
import { printExpression, printPattern, printProgram } from "../syntax/text/print.js";
import type { Tree } from "../syntax/tree.js";
import { expressionTree, patternTree, programTree } from "../syntax/tree.js";
import type { Bag, Database } from "./bag.js";
import { evaluateProgram } from "./datalog.js";
import { evaluateExpression } from "./mra.js";
import type { Operators } from "./operators.js";
import { evaluatePattern } from "./sparql.js";
import type { Weights } from "./weights.js";

export interface Language<Q> {
  readonly name: LanguageName;
  /** Why this is not a query of the language, if it is not. A search remembers the subqueries that are `sound`. */
  readonly fault: (query: Q, sound?: Memory<boolean>) => string | undefined;
  readonly print: (query: Q) => string;
  /** Only the paper's three languages have these two. */
  readonly tree?: (query: Q) => Tree;
  readonly mentions?: (query: Q) => Mentions;
  readonly evaluate: <W>(ops: Operators<W>, query: Q, database: Database<W>) => Bag<W>;
}

export const sparql: Language<Pattern> = {
  name: "sparql",
  fault: patternFault,
  print: printPattern,
  tree: patternTree,
  mentions: patternMentions,
  evaluate: evaluatePattern,
};

export const datalog: Language<Program> = {
  name: "datalog",
  fault: (program) => programFault(program)?.reason,
  print: printProgram,
  tree: programTree,
  mentions: programMentions,
  evaluate: evaluateProgram,
};

export const mra: Language<Expression> = {
  name: "mra",
  fault: expressionFault,
  print: printExpression,
  tree: expressionTree,
  mentions: expressionMentions,
  evaluate: evaluateExpression,
};

/** A SPARQL answer is a bag of mappings and nothing more; the other two also name their columns. */
export const answersHaveSchema = (language: LanguageName): boolean => language !== "sparql";

/** Why this is not a database of the language, if it is not. */
export function databaseFault<W>(w: Weights<W>, language: LanguageName, database: Database<W>): string | undefined {
  for (const [name, { columns, entries }] of database) {
    for (const { row, weight } of entries) {
      if (row.length !== columns.length || row.includes(undefined)) return `a row of ${name} lacks a value`;
      if (language !== "sparql") continue;
      if (!row.every((t, i) => t !== undefined && (isIri(t) || (i === 2 && isLiteral(t))))) return "not an RDF triple";
      if (!w.equal(w.atLeast(weight, 2), w.zero)) return "a graph is a set, and a triple stands twice";
    }
  }
  return undefined;
}
