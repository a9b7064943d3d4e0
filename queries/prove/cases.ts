/** Puts the products of a sum together where they are cases of one. */

import { alike, bindsInOrder, canonical } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { form, hasMerge, product, UNBOUND, withParts } from "../forms/form.js";
import { refreshed, substituted } from "../forms/variables.js";
import { entering } from "./context.js";
import { isPossible } from "./possible.js";
import type { Place, Rewriter } from "./rewriter.js";
import { conditionsOf } from "./same-conditions.js";
import type { Walk } from "./walks.js";
import { factorOf, sideBySide, walksOf } from "./walks.js";

const MOST_CASES = 24;

const without = (one: Form, factors: readonly Form[]): Form =>
  withParts(
    one,
    one.parts.filter((factor) => !factors.includes(factor)),
  );
const times = (one: Form, factor: Form): Form => withParts(one, [...one.parts, factor]);

/** A·[φ] + A·[ψ] = A·[φ or ψ], if φ and ψ exclude each other or duplicates do not count. */
function byConditions(a: Form, b: Form, place: Place, rewriter: Rewriter): Form | undefined {
  const [phi, psi] = [conditionsOf(a, place, rewriter), conditionsOf(b, place, rewriter)];
  const [rest, theirRest] = [without(a, phi), without(b, psi)];
  if (rest.parts.length === 0 || !alike(rest, theirRest)) return undefined;
  const own = bindsInOrder(rest);
  const theirs = substituted(product(psi), new Map(bindsInOrder(theirRest).map((x, i) => [x, own[i] ?? x])));
  const context = [...entering(place.context, rest), ...rest.parts];
  if (!place.asSet && isPossible([...phi, theirs], context, rewriter)) return undefined;
  return rewriter.by("complementary-cases", times(rest, form("some", [product(phi), theirs])));
}

/** Under DISTINCT, A·p(x, y) + A·q(x, y) = A·(p|q)(x, y). */
function byWalks(a: Form, b: Form, rewriter: Rewriter): Form | undefined {
  const ways = (one: Form): { readonly walk: Walk; readonly rest: Form; readonly outline: string }[] =>
    one.parts.flatMap((factor, i) =>
      walksOf(factor).map((walk) => {
        const rest = withParts(one, one.parts.toSpliced(i, 1));
        rewriter.spend(rest.size);
        return { walk, rest, outline: canonical(times(rest, form("closure", [walk.from, walk.to]))) };
      }),
    );
  const theirs = new Map(ways(b).map(({ outline, walk }) => [outline, walk]));
  for (const { walk, rest, outline } of ways(a)) {
    const other = theirs.get(outline);
    if (other) return rewriter.by("same-paths", times(rest, factorOf(sideBySide(walk, other))));
  }
  return undefined;
}

/** Which columns a product leaves unbound. Two cases of one product mostly agree in that. */
const gapsIn = ({ parts }: Form): string =>
  canonical(product(parts.filter((factor) => factor.kind === "same" && factor.parts.includes(UNBOUND))));

/** A·[B = 0] + A·[B ≠ 0] = A. The second is looked for in its normal form, in which it may be several products. */
function byNegation(one: Form, others: readonly Form[], place: Place, rewriter: Rewriter): Form[] | undefined {
  if (!others.some((other) => gapsIn(other) === gapsIn(one))) return undefined;
  for (const negation of one.parts.filter(({ kind }) => kind === "none")) {
    const rest = without(one, [negation]);
    const left = [...others];
    const isThere = (wanted: Form): boolean => {
      const at = left.findIndex((other) => alike(other, wanted));
      return at >= 0 && left.splice(at, 1).length > 0;
    };
    if (rewriter.tried(times(rest, form("some", negation.parts)), place).every(isThere))
      return rewriter.by("complementary-cases", [...left, rest]);
  }
  return undefined;
}

function oneStep(products: readonly Form[], place: Place, rewriter: Rewriter): Form[] | undefined {
  const joinsPaths = place.asSet && rewriter.strategy.joinsPaths;
  for (const [i, a] of products.entries()) {
    const others = products.toSpliced(i, 1);
    const apart = refreshed(a);
    for (const [j, b] of others.slice(0, i).entries()) {
      const both = byConditions(apart, b, place, rewriter) ?? (joinsPaths ? byWalks(a, b, rewriter) : undefined);
      if (both) return others.with(j, both);
    }
    const fewer = byNegation(a, others, place, rewriter);
    if (fewer) return fewer;
  }
  return undefined;
}

/** A merge relies on the factors beside it, so a sum that has one is left alone. */
export function withCasesJoined(products: readonly Form[], place: Place, rewriter: Rewriter): Form[] {
  const isWorthIt = products.length > 1 && products.length <= MOST_CASES && !products.some(hasMerge);
  const fewer = isWorthIt ? oneStep(products, place, rewriter) : undefined;
  return fewer ? withCasesJoined(fewer, place, rewriter) : [...products];
}
