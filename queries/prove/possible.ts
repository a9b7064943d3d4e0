/** Whether a condition can hold, by trying the cases of its subjects one after another. */

import type { Form } from "../forms/form.js";
import { form, hasMerge, none, product, UNBOUND } from "../forms/form.js";
import { freeIn, mentionsAny } from "../forms/variables.js";
import type { Context } from "./context.js";
import type { Rewriter } from "./rewriter.js";
import { subjectOf, waysOf } from "./subjects.js";

const LARGEST_CONDITION = 300;

const isConnective = ({ kind, binds }: Form): boolean =>
  kind === "sum" || kind === "some" || kind === "none" || (kind === "product" && binds.length === 0);

function onlyTests(f: Form, isNegated: boolean): boolean {
  if (isConnective(f)) return f.parts.every((part) => onlyTests(part, isNegated || f.kind === "none"));
  return f.kind === "test" || f.kind === "bound" || (f.kind === "same" && (isNegated || f.parts.includes(UNBOUND)));
}

/** It only tests values. An equation is none, since it is better solved. A merge depends on where it stands. */
export const isCondition = (factor: Form): boolean =>
  factor.size <= LARGEST_CONDITION && onlyTests(factor, false) && !hasMerge(factor);

const leavesOf = (f: Form): Form[] => (isConnective(f) ? f.parts.flatMap(leavesOf) : [f]);

/** Whether it is non-zero; or, if the leaves that are known do not settle that, one of the others. */
function settled(f: Form, known: ReadonlyMap<Form, boolean>): boolean | Form {
  if (!isConnective(f)) return known.get(f) ?? f;
  const decisive = f.kind !== "product";
  let open: Form | undefined;
  for (const part of f.parts) {
    const result = settled(part, known);
    if (result === decisive) return f.kind === "none" ? false : decisive;
    if (typeof result !== "boolean") open ??= result;
  }
  return open ?? (f.kind === "none" || !decisive);
}

/** False only if, wherever the context holds, one of the factors is zero. */
export function isPossible(factors: readonly Form[], context: Context, rewriter: Rewriter): boolean {
  const variables = freeIn(product(factors));
  const whole = product([...factors, ...context.filter((one) => mentionsAny(one, variables) && isCondition(one))]);
  rewriter.spend(whole.size);
  const subjects = new Map([...new Set(leavesOf(whole))].map((leaf) => [leaf, subjectOf(leaf)]));
  const cases = new Map<string | undefined, boolean[][]>();
  const search = (known: ReadonlyMap<Form, boolean>): boolean => {
    rewriter.spend(1);
    const next = settled(whole, known);
    if (typeof next === "boolean") return next;
    const subject = subjects.get(next);
    const leaves = [...subjects.keys()].filter((leaf) => subjects.get(leaf) === subject);
    const ways = cases.get(subject) ?? waysOf(leaves, context, rewriter);
    cases.set(subject, ways);
    return ways.some((way) =>
      search(new Map([...known, ...leaves.map((leaf, i) => [leaf, way[i] === true] as const)])),
    );
  };
  return search(new Map());
}

/** Whether the two products are non-zero in the same places. */
export const areEquivalent = (a: Form, b: Form, context: Context, rewriter: Rewriter): boolean =>
  !isPossible([form("some", [product([a, none(b)]), product([b, none(a)])])], context, rewriter);
