import type { Bag, Database } from "../../src/semantics/bag.js";
import { operators } from "../../src/semantics/operators.js";
import type { Answer } from "../../src/semantics/text/answer.js";
import { answerOf } from "../../src/semantics/text/answer.js";
import { integers } from "../../src/semantics/weights.js";
import { REPAIRED } from "../../src/simulations/reading.js";
import type { LanguageName } from "../../src/syntax/enumerate/alphabet.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { attempt, isNoResult } from "../../src/syntax/undefined.js";
import { LIMITS, withinStack, withJoinLimit } from "../model/limits.js";
import type { UserQuery } from "../model/user-query.js";
import { asQuery, variablesOfQuery } from "../model/user-query.js";
import { withConnectedJoins } from "../routes/join-order.js";
import type { Route } from "../routes/route.js";
import { routeOf } from "../routes/route.js";

const ops = withJoinLimit(operators(integers), LIMITS.joinRows);

export const directly = (q: UserQuery, data: Database<bigint>): Bag<bigint> => asQuery(q).evaluate(ops, data);

export const along = ({ query, g, h }: Route, data: Database<bigint>): Bag<bigint> =>
  h(integers, directly(query, g(integers, data)));

/** Runs repaired definitions on a user's input: what they have no case for is past a limit. */
export function orRefuse<T>(work: () => T): T {
  const result = withinStack(() => attempt(work));
  if (isNoResult(result))
    throw new InputError(result.verdict === "undefined" ? result.reason : "the rewriting does not end");
  return result;
}

/** The answer, with exact multiplicities; with `via`, by way of the repaired simulation and back. */
export function evaluate(q: UserQuery, data: Database<bigint>, via?: LanguageName): Answer {
  const bag = orRefuse(() =>
    via === undefined ? directly(q, data) : along(routeOf(withConnectedJoins(q), via, REPAIRED), data),
  );
  return answerOf(q.language, bag, variablesOfQuery(q));
}
