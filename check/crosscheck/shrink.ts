/** Makes a disagreement as small as single steps can. */

import { isDetermined } from "../../queries/evaluate/bag-of-query.js";
import { isHidden } from "../../queries/model/algebra.js";
import type { UserQuery } from "../../queries/model/user-query.js";
import { sparqlQuery } from "../../queries/model/user-query.js";
import { parse } from "../../queries/read/parse.js";
import { print } from "../../queries/write/print.js";
import type { Database } from "../../src/semantics/bag.js";
import { subexpressions } from "../../src/syntax/expression.js";
import type { Program } from "../../src/syntax/program.js";
import { programFault } from "../../src/syntax/program-fault.js";
import { asWritten, dropping, smallerPatterns } from "./smaller-sparql.js";
import type { Question } from "./stages.js";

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

/** A step can bring a variable into scope before its BIND. */
function isLegal(q: UserQuery): boolean {
  try {
    return parse(print(q), "rq").language === q.language;
  } catch {
    return false;
  }
}

function smallerQueries(q: UserQuery): UserQuery[] {
  if (q.language === "sparql")
    return smallerPatterns(q.pattern)
      .filter(({ inScope }) => !inScope.some(isHidden))
      .map(sparqlQuery)
      .filter(isLegal);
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
  for (const candidate of candidates)
    if (isDetermined(candidate.q, candidate.database) && (await disagrees(candidate)))
      return descend(candidate, disagrees);
  return { q, database };
}

/** If the engine agrees with us once EXCEPT is written out, the fault is in our rewriting, and the query stays as it is. */
export async function shrunk(question: Question, disagrees: Test): Promise<Question> {
  const { q, database } = question;
  const written = q.language === "sparql" ? { q: { ...q, pattern: asWritten(q.pattern) }, database } : question;
  return descend((await disagrees(written)) ? written : question, disagrees);
}
