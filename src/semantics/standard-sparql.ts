/** LeftJoin and Minus as SPARQL 1.1 Query defines them (§18.5), with no use of EXCEPT. */

import { common, unite } from "../syntax/names.js";
import type { StandardPattern } from "../syntax/standard-pattern.js";
import { factorsOf } from "../syntax/standard-pattern.js";
import { showStandard } from "../syntax/text/print-standard.js";
import type { Bag, Database } from "./bag.js";
import { candidates, merged } from "./join.js";
import type { Language } from "./language.js";
import { joinAll, type Operators } from "./operators.js";
import { type Row, reader } from "./row.js";
import { evaluatePattern } from "./sparql.js";
import { truthOf } from "./truth.js";
import type { Weights } from "./weights.js";

/** The rows of `a` keep their weight where they have no compatible partner in `b` that `counts`. */
function withoutPartner<W>(
  w: Weights<W>,
  a: Bag<W>,
  b: Bag<W>,
  counts: (mine: Row, theirs: Row, both: Row) => boolean,
): Bag<W> {
  const partnersOf = candidates(a, b);
  const widen = reader(a.columns, unite(a.columns, b.columns));
  const entries = a.entries.map((entry) => {
    const mine = widen(entry.row);
    let weight = entry.weight;
    for (const theirs of partnersOf(mine)) {
      const both = merged(mine, theirs.row);
      if (both !== undefined && counts(mine, theirs.row, both)) weight = w.unless(weight, theirs.weight);
      if (w.equal(weight, w.zero)) break;
    }
    return { row: entry.row, weight };
  });
  return { columns: a.columns, entries: entries.filter(({ weight }) => !w.equal(weight, w.zero)) };
}

function evaluateStandard<W>(ops: Operators<W>, pattern: StandardPattern, database: Database<W>): Bag<W> {
  const w = ops.weights;
  const evaluate = (p: StandardPattern): Bag<W> => {
    switch (p.kind) {
      case "core":
        return evaluatePattern(ops, p.pattern, database);
      case "unit":
        return { columns: [], entries: [{ row: [], weight: w.one }] };
      case "and":
        return joinAll(ops, factorsOf(p).map(evaluate));
      case "union":
        return ops.sum(evaluate(p.left), evaluate(p.right));
      case "filter":
        return ops.filter(evaluate(p.operand), p.condition);
      case "select":
        return ops.reshape(evaluate(p.operand), p.inScope, p.inScope);
      // Minus: μ stays unless a compatible μ′ binds one of its variables too
      case "minus": {
        const a = evaluate(p.left);
        const b = evaluate(p.right);
        if (common(a.columns, b.columns).length === 0) return a;
        return withoutPartner(w, a, b, (mine, theirs) =>
          mine.some((cell, i) => cell !== undefined && theirs[i] !== undefined),
        );
      }
      // LeftJoin = Filter(φ, Join(Ω₁, Ω₂)) ∪ Diff(Ω₁, Ω₂, φ)
      case "optional": {
        const a = evaluate(p.left);
        const b = evaluate(p.right);
        const phi = p.condition;
        const joined = ops.join(a, b);
        const passes = (both: Row): boolean => !phi || truthOf(phi, (x) => both[joined.columns.indexOf(x)]) === "true";
        return ops.sum(
          phi ? ops.filter(joined, phi) : joined,
          withoutPartner(w, a, b, (_, __, both) => passes(both)),
        );
      }
    }
  };
  return evaluate(pattern);
}

export const standardSparql: Language<StandardPattern> = {
  name: "sparql",
  fault: () => undefined,
  print: showStandard,
  evaluate: evaluateStandard,
};
