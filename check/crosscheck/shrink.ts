/** Makes a disagreement as small as single steps can. */

import type { UserQuery } from "../../queries/model/user-query.js";
import { unfolded } from "../../queries/write/unfold.js";
import type { Database } from "../../src/semantics/bag.js";
import { subexpressions } from "../../src/syntax/expression.js";
import type { Condition } from "../../src/syntax/formula.js";
import { isAtomic, not } from "../../src/syntax/formula.js";
import type { Program } from "../../src/syntax/program.js";
import { programFault } from "../../src/syntax/program-fault.js";
import type { StandardPattern } from "../../src/syntax/standard-pattern.js";
import { combined, filtered, operandsOf, optional, projected } from "../../src/syntax/standard-pattern.js";
import type { Question } from "./stages.js";

/** Each way to replace one node by one of its operands. */
function smallerConditions(phi: Condition): Condition[] {
  if (isAtomic(phi)) return [];
  if (phi.kind === "not") return [phi.operand, ...smallerConditions(phi.operand).map((part) => not(part))];
  return [
    phi.left,
    phi.right,
    ...smallerConditions(phi.left).map((left) => ({ ...phi, left })),
    ...smallerConditions(phi.right).map((right) => ({ ...phi, right })),
  ];
}

/** The node with other operands. */
function rebuilt(p: StandardPattern, [left = p, right = p]: readonly StandardPattern[]): StandardPattern {
  if (p.kind === "optional") return optional(left, right, p.condition);
  if ("left" in p) return combined(p.kind, left, right);
  return p.kind === "filter" ? filtered(left, p.condition) : p.kind === "select" ? projected(p.inScope, left) : p;
}

/** The pattern as an engine sees it: EXCEPT is written out. */
function asWritten(p: StandardPattern): StandardPattern {
  if (p.kind === "core" && p.pattern.kind !== "triple") return asWritten(unfolded(p.pattern));
  return rebuilt(p, operandsOf(p).map(asWritten));
}

function smallerPatterns(p: StandardPattern): StandardPattern[] {
  const operands = operandsOf(p);
  return [
    ...operands,
    ...(p.kind === "filter" ? smallerConditions(p.condition).map((phi) => filtered(p.operand, phi)) : []),
    ...(p.kind === "optional" && p.condition
      ? [undefined, ...smallerConditions(p.condition)].map((phi) => optional(p.left, p.right, phi))
      : []),
    ...operands.flatMap((operand, i) =>
      smallerPatterns(operand).map((smaller) => rebuilt(p, operands.with(i, smaller))),
    ),
  ];
}

const dropping = <T>(items: readonly T[]): T[][] => items.map((_, i) => items.toSpliced(i, 1));

/** A predicate keeps a rule, so that it does not turn into a stored one. */
const smallerPrograms = ({ goal, rules }: Program): Program[] =>
  [
    ...dropping(rules).filter((rest) =>
      rules.every(({ head }) => rest.some((r) => r.head.predicate === head.predicate)),
    ),
    ...rules.flatMap((r, i) => dropping(r.body).map((body) => rules.with(i, { ...r, body }))),
  ]
    .map((fewer) => ({ goal, rules: fewer }))
    .filter((program) => programFault(program) === undefined);

function smallerQueries(q: UserQuery): UserQuery[] {
  if (q.language === "sparql")
    return smallerPatterns(q.pattern).map((pattern) => ({ ...q, pattern, variables: pattern.inScope }));
  if (q.language === "datalog") return smallerPrograms(q.program).map((program) => ({ ...q, program }));
  return [...subexpressions(q.expression)].slice(1).map((expression) => ({ ...q, expression }));
}

const smallerDatabases = (database: Database<bigint>): Database<bigint>[] =>
  [...database].flatMap(([name, { columns, entries }]) =>
    entries.map(({ row, weight }, i) =>
      new Map(database).set(name, {
        columns,
        entries: weight > 1n ? entries.with(i, { row, weight: weight - 1n }) : entries.toSpliced(i, 1),
      }),
    ),
  );

type Test = (question: Question) => Promise<boolean>;

async function descend({ q, database }: Question, disagrees: Test): Promise<Question> {
  const candidates = [
    ...smallerQueries(q).map((smaller) => ({ q: smaller, database })),
    ...smallerDatabases(database).map((smaller) => ({ q, database: smaller })),
  ];
  for (const candidate of candidates) if (await disagrees(candidate)) return descend(candidate, disagrees);
  return { q, database };
}

/** If the engine agrees with us once EXCEPT is written out, the fault is in our rewriting, and the query stays as it is. */
export async function shrunk(question: Question, disagrees: Test): Promise<Question> {
  const { q, database } = question;
  const written = q.language === "sparql" ? { q: { ...q, pattern: asWritten(q.pattern) }, database } : question;
  return descend((await disagrees(written)) ? written : question, disagrees);
}
