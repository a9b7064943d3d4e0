/** Large databases, grown from a scene until they get past each LIMIT, OFFSET and test of an aggregate. */

import type { Constant } from "../../src/syntax/constant.js";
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
const MOST_DROPPED = 12;
const MOST_VALUES = 30;
/** Of the databases that get no further than an earlier one, so many small ones are varied too. */
const MOST_VARIED = 8;
const MANY_FACTS = 500;

/** The numbers of rows at which a LIMIT, an OFFSET or a test of an aggregate can change its mind. */
export function sizesIn(nodes: readonly Form[], needed: readonly number[], interrupt: () => void): number[] {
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
  const usable = (numbers: readonly number[]): number[] =>
    numbers.filter((n) => Number.isInteger(n) && n >= 2 && n <= MOST_FACTS).sort((a, b) => a - b);
  const sizes = [
    ...usable([...past(windows), ...solved, ...needed]),
    ...usable([...(hasGroup ? [3] : []), ...past(named)]),
  ];
  return [...new Set(sizes)].slice(0, MOST_SIZES);
}

/** So many copies of a part of the facts. */
type Grow = (facts: Facts, copies: number) => Facts;

/** Groups that are all alike tie in every order. So one of them grows, loses a fact or gets another value, or there are as many larger ones. */
function* uneven(copier: Copier, base: Facts, grow: Grow, size: number): Generator<Facts> {
  const others = grow(base, size - 1);
  for (const term of copier.terms) {
    const larger = [...base, ...copier.copies(base, [term], 1)];
    yield [...larger, ...others];
    yield [...larger, ...grow(larger, size - 2), ...others];
  }
  for (const rest of [others, grow(base, size - 2)])
    for (const i of base.slice(0, MOST_DROPPED).keys()) yield [...base.toSpliced(i, 1), ...rest];
  for (const changed of others.length <= MANY_FACTS ? copier.revalued(base, MOST_VALUES) : [])
    yield [...changed, ...others];
}

/** A database that gets past other thresholds than all before it is grown in turn, so these may be nested to any depth. */
export function* grownFrom(start: Facts, copier: Copier, sizes: readonly number[], passed: Passed): Generator<Facts> {
  const reached = [{ base: start, past: passed(start) }];
  const each = (parts: Copier["parts"]): { size: number; part: readonly Constant[] }[] =>
    sizes.flatMap((size) => parts.map((part) => ({ size, part })));
  // Copies that share one term can make a join very large, so they come last.
  const ways = [...each(copier.parts), ...each(copier.allButOne)];
  const later: Generator<Facts>[] = [];
  for (const { base, past } of reached) {
    for (const { size, part } of ways.filter((way) => way.size * base.length <= MOST_FACTS)) {
      const grow: Grow = (facts, copies) => copier.copies(facts, copier.kinOf(part, facts), copies);
      const facts = [...base, ...grow(base, size - 1)];
      yield facts;
      const here = passed(facts);
      if (!reached.some((before) => here.every((one) => before.past.includes(one)))) {
        reached.push({ base: facts, past: here });
        yield* uneven(copier, base, grow, size);
      } else if (here.length > past.length && facts.length <= MANY_FACTS) later.push(uneven(copier, base, grow, size));
    }
  }
  for (const variants of later.slice(0, MOST_VARIED)) yield* variants;
}
