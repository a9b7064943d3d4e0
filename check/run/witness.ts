/** Writes a case out in full. Every answer here is computed afresh with exact integers. */

import { contradiction } from "../../engines/engine.js";
import type { Comparison } from "../../engines/world.js";
import { type World, worldAt } from "../../engines/world.js";
import type { Instance } from "../../src/lemmas/stating/law.js";
import type { Query, Statement } from "../../src/lemmas/stating/statement.js";
import type { Database } from "../../src/semantics/bag.js";
import type { Semantics } from "../../src/semantics/semantics.js";
import { answerOf } from "../../src/semantics/text/answer.js";
import { dataFiles } from "../../src/semantics/text/data-files.js";
import { showDatabase } from "../../src/semantics/text/show-database.js";
import { integers } from "../../src/semantics/weights.js";
import type { Databases, Multiplicities } from "../../src/syntax/enumerate/databases.js";
import { countFacts } from "../../src/syntax/enumerate/databases.js";
import { printCondition } from "../../src/syntax/text/print.js";
import { attempt, isNoResult, type NoResult } from "../../src/syntax/undefined.js";
import { cycle, observation, refutation } from "../certificates/counterexample.js";
import type { Side, Witness } from "../results/schema.js";

export interface Case {
  readonly law: string;
  readonly input: string;
  readonly size: number;
  readonly statement: Statement | NoResult;
  readonly space: Databases | undefined;
  readonly database: Multiplicities | undefined;
  /** Why a side has no value, if the engine met that. */
  readonly why?: NoResult | undefined;
  readonly instance: Instance;
  readonly semantics: Semantics | undefined;
}

const explained = (why: NoResult): Partial<Witness> =>
  why.verdict === "undefined"
    ? { place: why.place, reason: why.reason }
    : {
        place: why.place,
        reason: "the rewriting returns to a condition it is still rewriting",
        leadIn: why.leadIn.map(printCondition),
        cycle: why.cycle.map(printCondition),
        certificate: cycle(why),
      };

/** A query that shares subterms can be far too long to write out. */
const LONGEST_QUERY = 20_000;

function side(query: Query, database?: Database<bigint>): Side {
  const text = query.text();
  const fits = text.length <= LONGEST_QUERY;
  return {
    language: query.language,
    query: fits ? text : `${text.slice(0, LONGEST_QUERY)} …`,
    runnable: fits && query.runnable === true && !JSON.stringify(query.tree?.()).includes('["HOLE",'),
    ...(database && { database: showDatabase(query.language, database), files: dataFiles(query.language, database) }),
  };
}

function replayed(
  statement: Comparison,
  world: World<bigint>,
  database: Multiplicities,
  differs: boolean,
): Partial<Witness> {
  const via = statement.kind === "same-answers" ? statement.via : undefined;
  const facts = String(countFacts(database));
  const answers = attempt(() => world.answers(statement));
  if (isNoResult(answers)) {
    const translated = attempt(() => via?.g(integers, world.database) ?? world.database);
    const right = side(statement.right, isNoResult(translated) ? undefined : translated);
    return { facts, ...explained(answers), left: side(statement.left, world.database), right };
  }
  const found = world.compare(statement, answers);
  if ((found !== "same") !== differs) {
    throw contradiction(statement.left.text(), statement.left.language, world.database, {
      [`diagrams say that its two sides ${differs ? "differ" : "agree"}; with integers the left is`]: answers.left,
      "and the right": answers.right,
    });
  }
  const translated = via?.g(integers, world.database) ?? world.database;
  const { left, right } = statement;
  const raw = right.evaluate(world.ops, translated);
  const certificate =
    differs &&
    statement.kind === "same-answers" &&
    refutation(
      { query: left, database: world.database, answer: answers.left },
      { query: right, database: translated, answer: raw },
    );
  return {
    facts,
    ...(found === "other columns" && { reason: "the two answers have different columns" }),
    left: { ...side(left, world.database), answer: answerOf(left.language, answers.left) },
    right: { ...side(right, translated), answer: answerOf(right.language, raw) },
    ...(certificate && { certificate }),
    ...(via && { recovered: answerOf(left.language, answers.right) }),
  };
}

/** The innermost part of the input on which the law fails, on the same database. */
function firstDifference(parts: readonly Instance[], world: World<bigint>): Partial<Witness> {
  const part = parts.find(({ statement }) => {
    const claimed = attempt(statement);
    return !isNoResult(claimed) && claimed.kind === "same-answers" && world.differs(claimed);
  });
  return part ? { firstDifference: part.show() } : {};
}

export function witnessOf(
  { law, input, size, statement, space, database, why, instance, semantics }: Case,
  fails: boolean,
): Witness {
  const head = { law, input, size: String(size) };
  if (isNoResult(statement)) {
    const source = instance.query();
    return { ...head, ...explained(statement), ...(source && { left: side(source) }) };
  }
  if (statement.kind === "premise-unmet") return head;
  if (statement.kind === "decided")
    return { ...head, evidence: statement.failure ?? {}, ...(fails && { certificate: observation(statement) }) };
  if (space !== undefined && database !== undefined) {
    const world = worldAt(space, database, semantics);
    return {
      ...head,
      ...replayed(statement, world, database, fails === (statement.kind === "same-answers")),
      ...(fails && firstDifference(instance.parts(), world)),
    };
  }
  const reason = why
    ? explained(why)
    : { reason: "the two sides should differ somewhere, but agree on every database of the space" };
  return { ...head, ...reason, left: side(statement.left), right: side(statement.right) };
}
