/** Which cases are too large for Coq's side, where a query is a tree without sharing and a bag lists every copy. */

import type { Bag } from "../../../src/semantics/bag.js";
import { datalog, mra, sparql } from "../../../src/semantics/language.js";
import { operators } from "../../../src/semantics/operators.js";
import { graphOf } from "../../../src/semantics/sparql.js";
import { standardSparql } from "../../../src/semantics/standard-sparql.js";
import { integers } from "../../../src/semantics/weights.js";
import type { Expression } from "../../../src/syntax/expression.js";
import type { Condition } from "../../../src/syntax/formula.js";
import { partsOf } from "../../../src/syntax/formula.js";
import { places } from "../../../src/syntax/names.js";
import { type Branching, nodesBelow, operandsOf } from "../../../src/syntax/operands.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import type { Atom, Program, Rule } from "../../../src/syntax/program.js";
import { atom, definitions, negatives, positives } from "../../../src/syntax/program.js";
import { basic, labelsIn, type StandardPattern } from "../../../src/syntax/standard-pattern.js";
import type { Input } from "./input.js";

const MOST_NODES = 1_500;
const MOST_STEPS = 40_000;

const ops = operators(integers);
const total = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const copiesIn = ({ entries }: Bag<bigint>): number => total(entries.map(({ weight }) => Number(weight)));

type Node = Pattern | Expression;

const conditionOf = (node: Node): Condition | undefined =>
  "condition" in node ? node.condition : "formula" in node ? node.formula : undefined;

/** About how often the reduction of each connective calls those of its parts. */
const CALLS = { equal: 0, bound: 0, false: 0, not: 1.5, and: 2.5, or: 6 } as const;
const MOST_CALLS = 6_000;

/** For the reductions alone, whose results are compared with their subtrees shared. */
export function isTooLongAReduction(root: Node): boolean {
  const calls = (phi: Condition): number => 1 + CALLS[phi.kind] * total(partsOf(phi).map(calls));
  const within = (node: Node): number => {
    const phi = conditionOf(node);
    return (phi ? calls(phi) : 0) + total(operandsOf(node).map(within));
  };
  return within(root) > MOST_CALLS;
}

/** Whether f₂₁ or f₂₃ would unfold the program into too many calls. Asked first, it keeps the TypeScript from trying. */
export function hasTooManyCalls({ goal, rules }: Program): boolean {
  const defined = definitions(rules);
  let calls = 0;
  const overflows = ({ predicate }: Atom): boolean =>
    ++calls > MOST_NODES / 4 || (defined.get(predicate) ?? []).some(({ body }) => body.some(overflows));
  return overflows(goal);
}

/** Whether reducing the conditions would give too large a tree. Asked first, it keeps the TypeScript from trying. */
export function hasTooLargeAReduction(root: Node): boolean {
  // How many copies of its operand the reduction of a condition has at least.
  const copies = (phi: Condition): number => {
    const product = partsOf(phi).reduce((all, part) => all * copies(part), 1);
    return phi.kind === "or" ? 3 * product : phi.kind === "not" ? 1 + product : product;
  };
  const nodes = (node: Node): number => {
    const phi = conditionOf(node);
    return 1 + (phi ? copies(phi) : 1) * total(operandsOf(node).map(nodes));
  };
  return nodes(root) > MOST_NODES;
}

export function isTooLargeATree<N extends Branching<N>>(root: N): boolean {
  let nodes = 0;
  const overflows = (node: N): boolean => ++nodes > MOST_NODES || operandsOf(node).some(overflows);
  return overflows(root);
}

/** Goes from the leaves up, and stops before the operator that would take too many steps. */
function isTooCostly<N extends Branching<N>>(root: N, answer: (node: N) => Bag<bigint>): boolean {
  let steps = 0;
  const overflows = (node: N): boolean => {
    const own = operandsOf(node);
    if (own.some(overflows)) return true;
    if (own.length > 0) steps += own.map((operand) => copiesIn(answer(operand))).reduce((a, b) => a * b);
    return steps > MOST_STEPS;
  };
  return overflows(root);
}

export const isTooCostlyAPattern = ({ query, database }: Input<Pattern>): boolean =>
  isTooCostly(query, (p) => sparql.evaluate(ops, p, database));

export function isTooCostlyAStandardPattern({ query, database }: Input<StandardPattern>): boolean {
  const answer = (p: StandardPattern): Bag<bigint> => standardSparql.evaluate(ops, p, database);
  const { entries } = graphOf(database);
  const terms = new Set(entries.flatMap(({ row }) => row)).size;
  // Coq reads the graph once for each triple pattern and each way to fill in the blank nodes.
  const steps = (p: StandardPattern): number => {
    if (p.kind === "core") return isTooCostlyAPattern({ query: p.pattern, database }) ? Infinity : 0;
    if (p.kind !== "basic") return 0;
    const pairs = p.triples.reduce((all, t) => all * Math.max(1, copiesIn(answer(basic([t])))), 1);
    return pairs + terms ** labelsIn(p.triples).length * p.triples.length * entries.length;
  };
  return total([...nodesBelow(query)].map(steps)) > MOST_STEPS || isTooCostly(query, answer);
}

export const isTooCostlyAnExpression = ({ query, database }: Input<Expression>): boolean =>
  isTooCostly(query, (e) => mra.evaluate(ops, e, database));

/** Comparing two rows is that much cheaper than merging two mappings. */
const MEMBERSHIPS_IN_A_STEP = 20;

/** Coq fires each rule once in each round, and joins a body from its end. In an early round a negation may exclude nothing yet. */
export function isTooCostlyAProgram({ query: { rules }, database }: Input<Program>): boolean {
  const facts = new Map(database);
  let steps = 0;
  const overflows = (): boolean => steps * rules.length > MOST_STEPS;
  const isKnown = ({ predicate, terms }: Atom): boolean => {
    if (facts.has(predicate)) return true;
    const own = rules.filter(({ head }) => head.predicate === predicate);
    if (!own.every(isAffordable)) return false;
    const unnegated = own.map((rule) => ({ ...rule, body: positives(rule) }));
    facts.set(
      predicate,
      datalog.evaluate(ops, { goal: atom(predicate, places(terms.length)), rules: unnegated }, facts),
    );
    return true;
  };
  const matches = (literal: Atom): Bag<bigint> => datalog.evaluate(ops, { goal: literal, rules: [] }, facts);
  const isAffordable = (rule: Rule): boolean => {
    if (!rule.body.every(isKnown)) return false;
    let joined: Bag<bigint> = { columns: [], entries: [{ row: [], weight: 1n }] };
    for (const next of positives(rule).map(matches).reverse()) {
      steps += copiesIn(next) * copiesIn(joined);
      if (overflows()) return false;
      joined = ops.join(next, joined);
    }
    steps += (copiesIn(joined) * total(negatives(rule).map(matches).map(copiesIn))) / MEMBERSHIPS_IN_A_STEP;
    return !overflows();
  };
  return !rules.every(({ head }) => isKnown(head));
}
