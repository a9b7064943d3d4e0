/** Large databases, grown from a scene until they get past each LIMIT, OFFSET and test of an aggregate. */

import type { Form } from "../forms/form.js";
import { sidesOf } from "../forms/form.js";
import { valueOfConstant } from "../forms/values.js";
import { freeIn } from "../forms/variables.js";
import { meaningOf } from "../values/value.js";
import type { Copier, Facts } from "./copies.js";
import { solutionsFor } from "./solve.js";

/** Which thresholds a database gets past. */
export type Passed = (facts: Facts) => readonly unknown[];

const MOST_FACTS = 60_000;
const MOST_SIZES = 12;
/** A database with more facts gets fewer variants. */
const MANY_FACTS = 500;

/** The numbers of rows at which a LIMIT, an OFFSET or a test of an aggregate can change its mind. */
export function sizesIn(nodes: readonly Form[], interrupt: () => void): number[] {
  const hasGroup = nodes.some(({ kind }) => kind === "group");
  const windows = nodes.flatMap(({ kind, label }) => {
    const [offset = 0, limit = 0] = label.split(" ").slice(1).map(Number);
    return kind === "slice" ? [offset, offset + limit] : [];
  });
  const counts = nodes.flatMap((f) => (f.kind === "column" && f.label.startsWith("COUNT ") ? [sidesOf(f)[0]] : []));
  const solved = counts.flatMap((count) => {
    const tests = nodes.filter((f) => f.kind !== "product" && freeIn(f).has(count) && freeIn(f).size === 1);
    return solutionsFor(count, tests, () => undefined, interrupt).map((term) => Number(meaningOf(term).text));
  });
  const named = hasGroup ? nodes.map((f) => Math.floor(Number(valueOfConstant(f)?.text))) : [];
  const past = (numbers: readonly number[]): number[] => numbers.flatMap((n) => [n + 1, n]);
  const sizes = new Set([...past(windows), ...solved, ...(hasGroup ? [3] : []), ...past(named)]);
  return [...sizes]
    .filter((n) => Number.isInteger(n) && n >= 2 && n <= MOST_FACTS)
    .slice(0, MOST_SIZES)
    .sort((a, b) => a - b);
}

/** Groups that are all alike tie in every order. So one of them grows or loses a fact; or there are as many larger ones. */
function* uneven(copier: Copier, base: Facts, added: Facts, grow: (facts: Facts) => Facts): Generator<Facts> {
  for (const term of copier.terms) {
    const larger = [...base, ...copier.copies(base, [term], 1)];
    yield [...larger, ...added];
    yield [...larger, ...grow(larger), ...added, ...copier.copies(base, copier.kinOf(copier.terms, base), 1)];
  }
  if (added.length <= MANY_FACTS) yield* base.slice(0, MOST_SIZES).map((_, i) => [...base.toSpliced(i, 1), ...added]);
}

/** A database that gets past other thresholds than all before it is grown in turn, so these may be nested to any depth. */
export function* grownFrom(start: Facts, copier: Copier, sizes: readonly number[], passed: Passed): Generator<Facts> {
  const bases = [start];
  const reached = [passed(start)];
  for (const base of bases) {
    for (const size of sizes.filter((n) => n * base.length <= MOST_FACTS)) {
      for (const part of copier.parts) {
        const grow = (facts: Facts): Facts => copier.copies(facts, copier.kinOf(part, facts), size - 1);
        const added = grow(base);
        const facts = [...base, ...added];
        yield facts;
        const here = passed(facts);
        const isNew = !reached.some((before) => here.every((one) => before.includes(one)));
        if (isNew) reached.push(here);
        if (isNew) bases.push(facts);
        if (facts.length <= MANY_FACTS || part === copier.terms) yield* uneven(copier, base, added, grow);
      }
    }
  }
}
