/** Which cases are too large for Coq's side, where a query is a tree without sharing and a bag lists every copy. */
import type { Bag } from "../../../src/semantics/bag.js";
import { datalog, mra, sparql } from "../../../src/semantics/language.js";
import { operators } from "../../../src/semantics/operators.js";
import { integers } from "../../../src/semantics/weights.js";
import type { Expression } from "../../../src/syntax/expression.js";
import { subexpressions } from "../../../src/syntax/expression.js";
import { places } from "../../../src/syntax/names.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { subpatterns } from "../../../src/syntax/pattern.js";
import type { Atom, Program } from "../../../src/syntax/program.js";
import { atom, negatives, positives } from "../../../src/syntax/program.js";
import type { Input } from "./input.js";

export const MOST_NODES = 1_500;
export const MOST_STEPS = 40_000;

const ops = operators(integers);
const total = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const copiesIn = ({ entries }: Bag<bigint>): number => total(entries.map(({ weight }) => Number(weight)));

type Node = Pattern | Expression;

const operandsOf = (node: Node): Node[] =>
  "left" in node ? [node.left, node.right] : "operand" in node ? [node.operand] : [];

export function isTooLargeATree(root: Node): boolean {
  let nodes = 0;
  const overflows = (node: Node): boolean => ++nodes > MOST_NODES || operandsOf(node).some(overflows);
  return overflows(root);
}

export function isTooCostlyAPattern({ query, database }: Input<Pattern>): boolean {
  const copies = (p: Pattern): number => copiesIn(sparql.evaluate(ops, p, database));
  return total([...subpatterns(query)].map((p) => ("left" in p ? copies(p.left) * copies(p.right) : 0))) > MOST_STEPS;
}

export function isTooCostlyAnExpression({ query, database }: Input<Expression>): boolean {
  const copies = (e: Expression): number => copiesIn(mra.evaluate(ops, e, database));
  return (
    total([...subexpressions(query)].map((e) => ("left" in e ? copies(e.left) * copies(e.right) : 0))) > MOST_STEPS
  );
}

/** Coq fires each rule once in each round, and joins a body from its end. */
export function isTooCostlyAProgram({ query: { rules }, database }: Input<Program>): boolean {
  const facts = new Map<string, Bag<bigint>>();
  const matches = ({ predicate, terms }: Atom): Bag<bigint> => {
    const all =
      facts.get(predicate) ?? datalog.evaluate(ops, { goal: atom(predicate, places(terms.length)), rules }, database);
    facts.set(predicate, all);
    return ops.match(all, terms);
  };
  let steps = 0;
  for (const rule of rules) {
    let joined: Bag<bigint> = { columns: [], entries: [{ row: [], weight: 1n }] };
    for (const next of positives(rule).map(matches).reverse()) {
      steps += copiesIn(next) * copiesIn(joined);
      joined = ops.join(next, joined);
    }
    steps +=
      (copiesIn(joined) * total(negatives(rule).map((literal) => copiesIn(matches(literal))))) / MEMBERSHIPS_IN_A_STEP;
  }
  return steps * rules.length > MOST_STEPS;
}

/** Comparing two rows is that much cheaper than merging two mappings. */
const MEMBERSHIPS_IN_A_STEP = 20;
