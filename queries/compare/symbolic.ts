/** Decides a question on all the databases that can be made of some facts, with one evaluation over decision diagrams. */

import { cheapestDifference } from "../../engines/cheapest.js";
import { Diagrams } from "../../engines/diagrams.js";
import type { StoredRow } from "../../src/semantics/bag.js";
import { databaseOf } from "../../src/semantics/bag.js";
import { operators } from "../../src/semantics/operators.js";
import type { Names } from "../../src/syntax/names.js";
import { byCases } from "../evaluate/counting.js";
import { withJoinLimit } from "../model/limits.js";
import type { Question } from "./question.js";
import { outcomeOf } from "./question.js";

/** The most diagram nodes, and the most rows of a join. */
export interface Effort {
  readonly nodes: number;
  readonly rows: number;
  readonly interrupt: () => void;
}

export interface Space<F> {
  readonly vocabulary: ReadonlyMap<string, Names>;
  readonly facts: readonly F[];
  readonly copiesOf: (fact: F) => number;
}

export interface Decided<F> {
  /** A database with the fewest facts on which the answers differ. A fact stands once for each copy. */
  readonly witness: F[] | undefined;
  /** On some database the W3C leaves an answer open, so that one was not decided. */
  readonly isOpen: boolean;
  readonly unknown: ReadonlySet<string>;
  readonly hasRows: boolean;
}

export function decided<F extends StoredRow>(
  question: Question,
  space: Space<F>,
  { nodes, rows, interrupt }: Effort,
): Decided<F> {
  const { vocabulary, facts, copiesOf } = space;
  const w = new Diagrams(nodes, interrupt);
  const levels: F[] = [];
  const weights = facts.map((fact) => {
    const weight = w.counter(levels.length, copiesOf(fact));
    levels.push(...Array<F>(copiesOf(fact)).fill(fact));
    return weight;
  });
  const database = databaseOf(w, vocabulary, facts, (i) => weights[i] ?? w.zero);
  const ops = withJoinLimit(operators(w), rows, interrupt);
  const { pairs, open, unknown, hasRows } = outcomeOf(question, { ops, counting: byCases(w), database, interrupt });
  const set = cheapestDifference(
    w.nodes,
    pairs.map(({ left, right }) => [left, right]),
    interrupt,
  );
  return { witness: set?.flatMap((level) => levels[level] ?? []), isOpen: open !== w.zero, unknown, hasRows };
}
