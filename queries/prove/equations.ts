/** Σₓ [x = t] · F(x) = F(t), and [x = t] · F(x) = [x = t] · F(t). */

import { alike } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { hasMerge, LARGEST_INLINED, product, sidesOf, ZERO } from "../forms/form.js";
import { freeIn, mentionsAny, substituted } from "../forms/variables.js";
import type { Rewriter } from "./rewriter.js";

const isGround = ({ kind }: Form): boolean => kind === "constant" || kind === "unbound";

/** A merge relies on other factors to make its parts agree, so it may not be put into one of those. */
const undermines = (x: Form, value: Form, others: readonly Form[]): boolean =>
  hasMerge(value) && others.some((factor) => freeIn(factor).has(x) && mentionsAny(factor, freeIn(value)));

/** Of two free variables the older stays, so that two queries choose alike. */
const yieldsTo = (x: Form, value: Form): boolean =>
  x.kind === "variable" && (isGround(value) || (value.kind === "variable" && Number(value.label) < Number(x.label)));

export function solved(given: Form, rewriter: Rewriter): Form {
  const locals = new Set(given.binds);
  let factors = given.parts;
  for (let i = 0; i < factors.length; i++) {
    const equation = factors[i];
    if (equation?.kind !== "same") continue;
    const [a, b] = sidesOf(equation);
    const others = factors.toSpliced(i, 1);
    const ways: [Form, Form][] = [
      [a, b],
      [b, a],
    ];
    const local = ways.find(
      ([x, value]) =>
        locals.has(x) && value.size <= LARGEST_INLINED && !freeIn(value).has(x) && !undermines(x, value, others),
    );
    const way = local ?? ways.find(([x, value]) => yieldsTo(x, value));
    rewriter.spend(factors.length);
    if (alike(a, b)) {
      factors = others;
      i--;
    } else if (isGround(a) && isGround(b)) return rewriter.by("constants", product([ZERO]));
    else if (way !== undefined) {
      const rest = substituted(product(others), new Map([way])).parts;
      factors = local ? rest : rest.toSpliced(i, 0, equation);
      if (local && locals.delete(way[0])) i--;
    }
  }
  return product(factors, [...locals]);
}
