/** Do two queries give the same bag on every database up to a bound? */

import { DiagramEngine } from "../../check/engines/diagram-engine.js";
import { EngineFault } from "../../check/engines/engine.js";
import { LimitReached } from "../../check/engines/limit.js";
import type { Comparison } from "../../check/engines/world.js";
import { worldAt } from "../../check/engines/world.js";
import type { Query } from "../../src/lemmas/stating/statement.js";
import type { Answer } from "../../src/semantics/text/answer.js";
import { answerOf } from "../../src/semantics/text/answer.js";
import type { DataFile } from "../../src/semantics/text/data-files.js";
import { dataFiles } from "../../src/semantics/text/data-files.js";
import { showDatabase } from "../../src/semantics/text/show-database.js";
import type { Databases, Multiplicities } from "../../src/syntax/enumerate/databases.js";
import { withinStack, withJoinLimit } from "../model/limits.js";
import type { UserQuery } from "../model/user-query.js";
import { asQuery, variablesOfQuery } from "../model/user-query.js";
import { spacesFor } from "./database-spaces.js";

export interface EquivalenceOptions {
  /** Terms in each column, besides the constants it is compared with. By default 2, and up to 4 if that is cheap. */
  readonly terms?: number | undefined;
  /** Copies of one fact; a graph has one. */
  readonly copies?: number | undefined;
  readonly nodeLimit?: number | undefined;
  readonly seconds?: number | undefined;
}

export interface Counterexample {
  /** Its facts, copies included. */
  readonly size: string;
  readonly database: readonly string[];
  readonly files: readonly DataFile[];
  readonly left: Answer;
  readonly right: Answer;
}

export interface Equivalence {
  readonly verdict: "no-difference" | "different" | "incomplete";
  /** The largest bound that was searched whole; empty if none was. */
  readonly bounds: { readonly constants?: number; readonly terms?: number; readonly copies?: number };
  readonly counterexample?: Counterexample;
  /** The limit that ended the search, if one did. */
  readonly limit?: string;
}

const [REQUIRED_TERMS, MOST_TERMS] = [2, 4];
/** Diagram nodes and rows of a join: for a bound that was asked for, and for one beyond it. */
const [GENEROUS, FRUGAL] = [
  { nodes: 8_000_000, rows: 1_000_000 },
  { nodes: 1_000_000, rows: 50_000 },
];

function replayed(a: UserQuery, b: UserQuery, space: Databases, facts: Multiplicities): Counterexample {
  const world = worldAt(space, facts);
  const statement: Comparison = { kind: "same-answers", left: asQuery(a), right: asQuery(b) };
  if (!world.differs(statement)) throw new EngineFault("a counterexample does not replay with exact integers");
  const { left, right } = world.answers(statement);
  return {
    size: String(facts.reduce((m, n) => m + n, 0)),
    database: showDatabase(a.language, world.database),
    files: dataFiles(a.language, world.database),
    left: answerOf(a.language, left, variablesOfQuery(a)),
    right: answerOf(b.language, right, variablesOfQuery(b)),
  };
}

export function equivalent(
  a: UserQuery,
  b: UserQuery,
  { terms, copies: asked = 2, nodeLimit, seconds = 60 }: EquivalenceOptions = {},
): Equivalence {
  const spaces = spacesFor(a, b);
  const [copies, required, deadline] = [
    a.language === "sparql" ? 1 : asked,
    terms ?? REQUIRED_TERMS,
    performance.now() + 1000 * seconds,
  ];
  const inTime = (): void => {
    if (performance.now() > deadline) throw new LimitReached(`the time limit of ${seconds} s was reached`);
  };
  const search = (n: number, { nodes, rows }: typeof FRUGAL): Counterexample | undefined => {
    const limited = (q: Query): Query => ({
      ...q,
      evaluate: (ops, database) => q.evaluate(withJoinLimit(ops, rows, inTime), database),
    });
    const space = spaces.over(n, copies);
    const { differsOn, noValue } = new DiagramEngine(space, undefined, nodeLimit ?? nodes).decide({
      kind: "same-answers",
      left: limited(asQuery(a)),
      right: limited(asQuery(b)),
    });
    if (noValue) throw new EngineFault("a well-formed query has no answer");
    return differsOn && replayed(a, b, space, differsOn());
  };
  let result: Equivalence = { verdict: "no-difference", bounds: {} };
  // More terms can allow a counterexample with fewer facts, so the search goes on after the first.
  for (let n = Math.min(1, required); n <= (terms ?? MOST_TERMS) && Number(result.counterexample?.size ?? 2) > 1; n++) {
    const isNeeded = n <= required && result.counterexample === undefined;
    try {
      inTime();
      const found = withinStack(() => search(n, isNeeded ? GENEROUS : FRUGAL));
      const isSmaller = found && Number(found.size) < Number(result.counterexample?.size ?? Number.POSITIVE_INFINITY);
      result = {
        ...result,
        bounds: { constants: spaces.constants, terms: n, copies },
        ...(isSmaller && { verdict: "different", counterexample: found }),
      };
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
      return { ...result, ...(isNeeded && { verdict: "incomplete" }), limit: thrown.message };
    }
  }
  return result;
}
