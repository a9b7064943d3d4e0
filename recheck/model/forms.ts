/** The grammar of each language, and the form that the reductions promise. */

import type { Language } from "./encodings.js";
import type { Tree } from "./tree.js";
import { isVariable, same } from "./tree.js";

type Test = (tree: Tree) => boolean;
/** For each operator, what its operands must be. */
type Grammar = Readonly<Record<string, readonly Test[]>>;

const isName: Test = (tree) => typeof tree === "string";
const isVariableName: Test = (tree) => typeof tree === "string" && isVariable(tree);
const listOf =
  (test: Test, length?: number): Test =>
  (tree) =>
    typeof tree !== "string" && tree.every(test) && tree.length === (length ?? tree.length);
const isScope = listOf(isVariableName);

function follows(tree: Tree, grammar: Grammar): boolean {
  if (typeof tree === "string") return false;
  const [operator, ...operands] = tree;
  const tests = Object.entries(grammar).find(([name]) => name === operator)?.[1];
  return tests?.length === operands.length && operands.every((operand, i) => tests[i]?.(operand));
}

const formulas = (part: Test): Grammar => ({
  "=": [isName, isName],
  "!": [part],
  "&&": [part, part],
  "||": [part, part],
});

export const isCondition: Test = (tree) => follows(tree, CONDITIONS);
const isSelection: Test = (tree) => follows(tree, SELECTIONS);
const isPattern: Test = (tree) => follows(tree, PATTERNS);
const isExpression: Test = (tree) => follows(tree, EXPRESSIONS);
const isAtom: Test = (tree) => listOf(isName)(tree) && tree.length > 0;
const isLiteral: Test = (tree) => isAtom(tree) && tree.length > 1 && (tree[0] === "+" || tree[0] === "-");
const isRule: Test = (tree) => typeof tree !== "string" && isAtom(tree[0] ?? "") && tree.slice(1).every(isLiteral);
const isProgram: Test = (tree) => follows(tree, { query: [isAtom, listOf(isRule)] });

const CONDITIONS: Grammar = { ...formulas(isCondition), bound: [isVariableName], false: [] };
const SELECTIONS: Grammar = formulas(isSelection);
const PATTERNS: Grammar = {
  TRIPLE: [listOf(isName, 3)],
  HOLE: [isName, isScope],
  FILTER: [isCondition, isPattern],
  SELECT: [isScope, isPattern],
  AND: [isPattern, isPattern],
  UNION: [isPattern, isPattern],
  EXCEPT: [isPattern, isPattern],
};
const EXPRESSIONS: Grammar = {
  relation: [isName, isScope],
  select: [isSelection, isExpression],
  project: [isScope, isExpression],
  rename: [listOf(isVariableName, 2), isExpression],
  join: [isExpression, isExpression],
  union: [isExpression, isExpression],
  except: [isExpression, isExpression],
};

/** Only the operators of the language, at any depth. */
export const IS_QUERY: Readonly<Record<Language, Test>> = { sparql: isPattern, datalog: isProgram, mra: isExpression };

/** A query, or a description of its answer. */
export function isSide(language: Language, tree: Tree): boolean {
  const isQuery = IS_QUERY[language];
  return isQuery(tree) || follows(tree, { distinct: [isQuery], swap: [listOf(isVariableName, 2), isQuery] });
}

/** Made of the operand by unions, differences, and filters whose conditions may remain. */
export function isReduced(query: Tree, operand: Tree, mayRemain: Test): boolean {
  const part: Test = (tree) => isReduced(tree, operand, mayRemain);
  const filter = [mayRemain, part];
  const pair = [part, part];
  return (
    same(query, operand) ||
    follows(query, { FILTER: filter, select: filter, UNION: pair, union: pair, EXCEPT: pair, except: pair })
  );
}
