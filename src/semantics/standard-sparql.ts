/** LeftJoin and Minus as SPARQL 1.1 Query defines them (§18.5), with no use of EXCEPT. Diff is that of the W3C's later draft. */

import type { Condition } from "../syntax/formula.js";
import { common, type Names, unite } from "../syntax/names.js";
import { standardFault } from "../syntax/standard-fault.js";
import type { StandardPattern } from "../syntax/standard-pattern.js";
import { factorsOf } from "../syntax/standard-pattern.js";
import { showStandard } from "../syntax/text/print-standard.js";
import type { Bag, Database, Entry } from "./bag.js";
import { basicSolutions } from "./basic-pattern.js";
import { candidates, merged } from "./join.js";
import type { Language } from "./language.js";
import { asCounted, joinAll, mayReorderJoins, type Operators } from "./operators.js";
import { type Row, reader } from "./row.js";
import { evaluatePattern, graphOf } from "./sparql.js";
import { truthOf } from "./truth.js";
import type { Weights } from "./weights.js";

/** The rows of `a` keep their weight where they have no compatible partner in `b` that `counts`. */
function withoutPartner<W>(
  w: Weights<W>,
  a: Bag<W>,
  b: Bag<W>,
  counts: (mine: Row, theirs: Row, both: Row) => W,
  partnersOf: (row: Row) => readonly Entry<W>[] = candidates(a, b),
): Bag<W> {
  const widen = reader(a.columns, unite(a.columns, b.columns));
  const entries = a.entries.map((entry) => {
    const mine = widen(entry.row);
    let weight = entry.weight;
    for (const theirs of partnersOf(mine)) {
      const both = merged(mine, theirs.row);
      if (both !== undefined) weight = w.unless(weight, w.multiply(theirs.weight, counts(mine, theirs.row, both)));
      if (w.equal(weight, w.zero)) break;
    }
    return { row: entry.row, weight };
  });
  return { columns: a.columns, entries: entries.filter(({ weight }) => !w.equal(weight, w.zero)) };
}

/** Minus: μ stays unless a compatible μ′ binds one of its variables too */
export function minus<W>(w: Weights<W>, a: Bag<W>, b: Bag<W>): Bag<W> {
  if (common(a.columns, b.columns).length === 0) return a;
  const overlap = (mine: Row, theirs: Row): boolean =>
    mine.some((cell, i) => cell !== undefined && theirs[i] !== undefined);
  return withoutPartner(w, a, b, (mine, theirs) => (overlap(mine, theirs) ? w.one : w.zero), candidates(a, b, true));
}

/** A condition, on a whole bag and on one row; `holds` is one where the condition is true, and zero elsewhere. */
export interface Test<W> {
  readonly filter: (bag: Bag<W>) => Bag<W>;
  readonly holds: (row: Row, columns: Names) => W;
}

/** LeftJoin = Filter(φ, Join(Ω₁, Ω₂)) ∪ Diff(Ω₁, Ω₂, φ), where a partner on which φ is an error is none */
export function leftJoin<W>(ops: Operators<W>, a: Bag<W>, b: Bag<W>, phi: Test<W> | undefined): Bag<W> {
  const joined = ops.join(a, b);
  const alone = withoutPartner(ops.weights, a, b, (_, __, both) =>
    phi ? phi.holds(both, joined.columns) : ops.weights.one,
  );
  return ops.sum(phi ? phi.filter(joined) : joined, alone);
}

function evaluateStandard<W>(ops: Operators<W>, pattern: StandardPattern, database: Database<W>): Bag<W> {
  const w = ops.weights;
  const testOf = (phi: Condition): Test<W> => ({
    filter: (bag) => ops.filter(bag, phi),
    holds: (row, columns) =>
      truthOf(phi, (x) => row[columns.indexOf(x)], undefined, ops.semantics) === "true" ? w.one : w.zero,
  });
  const evaluate = (p: StandardPattern): Bag<W> => {
    switch (p.kind) {
      case "core":
        return evaluatePattern(ops, p.pattern, database);
      case "basic":
        return asCounted(ops, basicSolutions(w, p.triples, p.inScope, graphOf(database)));
      case "and":
        return joinAll(ops, (mayReorderJoins(ops.semantics) ? factorsOf(p) : [p.left, p.right]).map(evaluate));
      case "union":
        return ops.sum(evaluate(p.left), evaluate(p.right));
      case "filter":
        return ops.filter(evaluate(p.operand), p.condition);
      case "select":
        return ops.reshape(evaluate(p.operand), p.inScope, p.inScope);
      case "minus":
        return minus(w, evaluate(p.left), evaluate(p.right));
      case "optional":
        return leftJoin(ops, evaluate(p.left), evaluate(p.right), p.condition && testOf(p.condition));
    }
  };
  return evaluate(pattern);
}

export const standardSparql: Language<StandardPattern> = {
  name: "sparql",
  fault: standardFault,
  print: showStandard,
  evaluate: evaluateStandard,
};
