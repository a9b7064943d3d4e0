/** Do two queries give the same bag on every database up to a bound? */

import { DiagramEngine } from "../../check/engines/diagram-engine.js";
import { EngineFault } from "../../check/engines/engine.js";
import { LimitReached } from "../../check/engines/limit.js";
import type { Comparison } from "../../check/engines/world.js";
import { worldAt } from "../../check/engines/world.js";
import type { Query } from "../../src/lemmas/stating/statement.js";
import type { Bag, Database } from "../../src/semantics/bag.js";
import type { Operators } from "../../src/semantics/operators.js";
import type { Answer } from "../../src/semantics/text/answer.js";
import { answerOf } from "../../src/semantics/text/answer.js";
import type { DataFile } from "../../src/semantics/text/data-files.js";
import { dataFiles } from "../../src/semantics/text/data-files.js";
import { showDatabase } from "../../src/semantics/text/show-database.js";
import type { Databases, Multiplicities } from "../../src/syntax/enumerate/databases.js";
import { countFacts } from "../../src/syntax/enumerate/databases.js";
import { bagOfQuery } from "../evaluate/bag-of-query.js";
import { byCases } from "../evaluate/counting.js";
import { withinStack, withJoinLimit } from "../model/limits.js";
import type { UserQuery } from "../model/user-query.js";
import { variablesOfQuery } from "../model/user-query.js";
import { print } from "../write/print.js";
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

const REQUIRED_TERMS = 2;
const MOST_TERMS = 4;
const DEFAULT_COPIES = 2;
const DEFAULT_SECONDS = 60;

/** The most diagram nodes, and the most rows of a join. */
interface Effort {
  readonly nodes: number;
  readonly rows: number;
}
/** For a bound that was asked for. */
const GENEROUS: Effort = { nodes: 8_000_000, rows: 1_000_000 };
/** For one beyond it. */
const FRUGAL: Effort = { nodes: 1_000_000, rows: 50_000 };

function asQuery(q: UserQuery): Query {
  const evaluate = <W>(ops: Operators<W>, database: Database<W>): Bag<W> =>
    bagOfQuery(q, { ops, database, counting: byCases(ops.weights) });
  return { language: q.language, text: () => print(q), evaluate };
}

function replayed(a: UserQuery, b: UserQuery, space: Databases, facts: Multiplicities): Counterexample {
  const world = worldAt(space, facts);
  const statement: Comparison = { kind: "same-answers", left: asQuery(a), right: asQuery(b) };
  if (!world.differs(statement)) throw new EngineFault("a counterexample does not replay with exact integers");
  const { left, right } = world.answers(statement);
  return {
    size: String(countFacts(facts)),
    database: showDatabase(a.language, world.database),
    files: dataFiles(a.language, world.database),
    left: answerOf(a.language, left, variablesOfQuery(a)),
    right: answerOf(b.language, right, variablesOfQuery(b)),
  };
}

/** How the search of one bound ended. */
type Searched =
  | { readonly kind: "same" }
  | { readonly kind: "different"; readonly counterexample: Counterexample }
  | { readonly kind: "gave up"; readonly limit: string };

function search(a: UserQuery, b: UserQuery, spaceOf: () => Databases, effort: Effort, inTime: () => void): Searched {
  const limited = (q: Query): Query => ({
    ...q,
    evaluate: (ops, database) => q.evaluate(withJoinLimit(ops, effort.rows, inTime), database),
  });
  try {
    inTime();
    const space = spaceOf();
    const engine = new DiagramEngine(space, undefined, effort.nodes);
    const { differsOn, noValue } = engine.decide({
      kind: "same-answers",
      left: limited(asQuery(a)),
      right: limited(asQuery(b)),
    });
    if (noValue) throw new EngineFault("a well-formed query has no answer");
    return differsOn ? { kind: "different", counterexample: replayed(a, b, space, differsOn()) } : { kind: "same" };
  } catch (thrown) {
    if (thrown instanceof LimitReached) return { kind: "gave up", limit: thrown.message };
    throw thrown;
  }
}

const factsIn = ({ size }: Counterexample): number => Number(size);

function withSmaller(result: Equivalence, counterexample: Counterexample): Equivalence {
  const isSmaller = result.counterexample === undefined || factsIn(counterexample) < factsIn(result.counterexample);
  return isSmaller ? { ...result, verdict: "different", counterexample } : result;
}

/** More terms can allow a counterexample with fewer facts, unless it has just one. */
const isSettled = ({ counterexample }: Equivalence): boolean =>
  counterexample !== undefined && factsIn(counterexample) <= 1;

export function equivalent(a: UserQuery, b: UserQuery, options: EquivalenceOptions = {}): Equivalence {
  const { seconds = DEFAULT_SECONDS, nodeLimit } = options;
  const spaces = spacesFor(a, b);
  const copies = a.language === "sparql" ? 1 : (options.copies ?? DEFAULT_COPIES);
  const required = options.terms ?? REQUIRED_TERMS;
  const deadline = performance.now() + 1000 * seconds;
  const inTime = (): void => {
    if (performance.now() > deadline) throw new LimitReached(`the time limit of ${seconds} s was reached`);
  };
  let result: Equivalence = { verdict: "no-difference", bounds: {} };
  for (let terms = Math.min(1, required); terms <= (options.terms ?? MOST_TERMS) && !isSettled(result); terms++) {
    const isNeeded = terms <= required && result.verdict === "no-difference";
    const { nodes, rows } = isNeeded ? GENEROUS : FRUGAL;
    const effort = { nodes: nodeLimit ?? nodes, rows };
    const searched = withinStack(() => search(a, b, () => spaces.over(terms, copies), effort, inTime));
    if (searched.kind === "gave up")
      return { ...result, ...(isNeeded && { verdict: "incomplete" }), limit: searched.limit };
    result = { ...result, bounds: { constants: spaces.constants, terms, copies } };
    if (searched.kind === "different") result = withSmaller(result, searched.counterexample);
  }
  return result;
}
