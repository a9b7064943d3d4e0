/** One product implies another if there is a homomorphism from the second into it (Chandra and Merlin, 1977). */

import { alike } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { product, withParts } from "../forms/form.js";
import { freeIn, mentionsAny, substituted } from "../forms/variables.js";
import type { Context } from "./context.js";
import { entering, holdsIn } from "./context.js";
import type { Rewriter } from "./rewriter.js";

/** A search that takes more steps gives up, which loses a proof at worst. */
const MOST_STEPS = 2_000;
const MOST_BRANCHES_COMPARED = 64;

const isStored = ({ kind }: Form): boolean => kind === "atom" || kind === "closure" || kind === "hole";

/** Whether the product is not zero wherever the facts are not. */
export function isImplied({ parts, binds }: Form, facts: Context, rewriter: Rewriter): boolean {
  const locals = new Set(binds);
  const mapping = new Map<Form, Form>();
  let steps = 0;
  const fits = (part: Form, target: Form): boolean => {
    if (!locals.has(part)) return mentionsAny(part, locals) || alike(part, target);
    if (!mapping.has(part)) mapping.set(part, target);
    return alike(mapping.get(part) ?? part, target);
  };
  const unmapped = (factor: Form): number =>
    factor.parts.filter((part) => locals.has(part) && !mapping.has(part)).length;
  const search = (waiting: readonly Form[]): boolean => {
    rewriter.spend(waiting.length + 1);
    const [next, ...rest] = waiting.toSorted((a, b) => unmapped(a) - unmapped(b));
    // The search only proposes a mapping. This test alone makes it one.
    if (next === undefined) return parts.every((factor) => holdsIn(facts, substituted(factor, mapping)));
    const free = next.parts.filter((part) => locals.has(part) && !mapping.has(part));
    for (const target of facts) {
      if (target.kind !== next.kind || target.label !== next.label) continue;
      if (next.parts.every((part, i) => fits(part, target.parts[i] ?? part)) && ++steps < MOST_STEPS && search(rest))
        return true;
      for (const x of free) mapping.delete(x);
    }
    return false;
  };
  return search(parts.filter(isStored));
}

/** Under DISTINCT: without the atoms that the rest implies, and the variables that only those had. */
export function minimised(given: Form, context: Context, rewriter: Rewriter): Form {
  const locals = new Set(given.binds);
  let factors = given.parts;
  for (const atom of given.parts.filter((factor) => isStored(factor) && mentionsAny(factor, locals))) {
    const rest = factors.filter((factor) => factor !== atom);
    const facts = [...entering(context, given), ...rest];
    const hasTwin = isImplied(product([atom], given.binds), facts, rewriter);
    if (hasTwin && isImplied(product(factors, given.binds), facts, rewriter))
      factors = rewriter.by("redundant-under-distinct", rest);
  }
  const used = freeIn(product(factors));
  return withParts(
    given,
    factors,
    given.binds.filter((x) => used.has(x)),
  );
}

/** Under DISTINCT: without the products that imply another. */
export function absorbed(products: readonly Form[], context: Context, rewriter: Rewriter): Form[] {
  const kept = [...products];
  const isFew = products.length <= MOST_BRANCHES_COMPARED;
  for (let i = kept.length - 1; i >= 0; i--) {
    const narrow = kept[i] ?? product([]);
    const facts = [...entering(context, narrow), ...narrow.parts];
    const covers = (wide: Form, j: number): boolean =>
      j !== i && (alike(wide, narrow) || (isFew && isImplied(wide, facts, rewriter)));
    rewriter.spend(kept.length);
    if (kept.some(covers)) rewriter.by("redundant-under-distinct", kept.splice(i, 1));
  }
  return kept;
}
