/** Of all conditions that mean the same, the first that the normaliser meets stands for the others. */

import { alike } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { form, product, withParts, ZERO } from "../forms/form.js";
import { freeIn, substituted } from "../forms/variables.js";
import type { Context } from "./context.js";
import { entering } from "./context.js";
import { areEquivalent, isCondition, isPossible } from "./possible.js";
import type { Place, Rewriter } from "./rewriter.js";
import { isSetFactor } from "./sets.js";

/** More are not compared together, since their variables can be paired in too many ways. */
const MOST_VARIABLES = 4;
const MOST_KEPT = 60;

/** Each way to give the variables different targets. */
function pairings([x, ...others]: readonly Form[], targets: readonly Form[]): (readonly [Form, Form])[][] {
  if (x === undefined) return [[]];
  return targets.flatMap((target, i) =>
    pairings(others, targets.toSpliced(i, 1)).map((rest) => [[x, target] as const, ...rest]),
  );
}

/** The conditions of a product that are zero or one, or need not be. */
export const conditionsOf = (one: Form, { context, asSet }: Place, rewriter: Rewriter): Form[] =>
  one.parts.filter((factor) => isCondition(factor) && (asSet || isSetFactor(factor, entering(context, one), rewriter)));

/** All together, or else those together that read the same variables. */
function together(conditions: readonly Form[]): Form[][] {
  if (freeIn(product(conditions)).size <= MOST_VARIABLES) return conditions.length > 0 ? [[...conditions]] : [];
  const namesIn = (f: Form): string => String([...freeIn(f)].map(({ label }) => label).sort());
  const few = conditions.filter((one) => freeIn(one).size <= MOST_VARIABLES);
  return [...new Set(few.map(namesIn))].map((names) => few.filter((one) => namesIn(one) === names));
}

export class SameConditions {
  private readonly met: Form[] = [product([])];

  constructor(private readonly rewriter: Rewriter) {}

  /** The product, with the first condition that means the same in place of its own. */
  in(given: Form, place: Place): Form {
    let factors = given.parts;
    for (const conditions of together(conditionsOf(given, place, this.rewriter))) {
      const others = factors.filter((factor) => !conditions.includes(factor));
      const own = product(conditions.map((one) => (one.kind === "sum" ? form("some", one.parts) : one)));
      const first = this.firstLike(own, [...entering(place.context, given), ...others]);
      if (!alike(first, own)) this.rewriter.by("same-conditions", first);
      factors = [...others, ...first.parts];
    }
    return withParts(given, factors);
  }

  private firstLike(condition: Form, context: Context): Form {
    if (!isPossible([condition], context, this.rewriter)) return product([ZERO]);
    for (const earlier of this.met) {
      const renamed = pairings([...freeIn(earlier)], [...freeIn(condition)]).map((pairs) =>
        substituted(earlier, new Map(pairs)),
      );
      const found =
        renamed.find((one) => alike(one, condition)) ??
        renamed.find((one) => areEquivalent(one, condition, context, this.rewriter));
      if (found) return found;
    }
    if (this.met.length < MOST_KEPT) this.met.push(condition);
    return condition;
  }
}
