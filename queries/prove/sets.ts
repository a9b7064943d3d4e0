/** When a multiplicity is never more than one. */

import type { Form } from "../forms/form.js";
import { bodyOf, columnsOf, product, sidesOf } from "../forms/form.js";
import { KEY } from "../forms/opaque.js";
import { mentionsAny, refreshed } from "../forms/variables.js";
import type { Context } from "./context.js";
import { entering } from "./context.js";
import type { Rewriter } from "./rewriter.js";

export function isSetFactor(factor: Form, context: Context, rewriter: Rewriter): boolean {
  switch (factor.kind) {
    case "atom":
      return rewriter.hasGraph;
    case "hole":
    case "relation":
    case "product":
      return false;
    case "sum":
      return isSetSum(factor.parts, context, rewriter);
    case "optional":
      return isSetSum(bodyOf(factor), entering(context, factor), rewriter);
    case "slice":
      return /^DISTINCT | [01]$/.test(factor.label);
    default:
      return true;
  }
}

/** Whether at most one value of its hidden variables makes it non-zero: the keys of a group fix its aggregates. */
function fixesLocals({ parts, binds }: Form): boolean {
  const open = new Set(binds);
  const fixedBy = (factor: Form): readonly Form[] => {
    if (factor.kind === "same") return factor.parts.some((side) => !mentionsAny(side, open)) ? factor.parts : [];
    if (factor.kind !== "group") return [];
    const inputs = [...bodyOf(factor), ...columnsOf(factor).filter(({ label }) => label === KEY)];
    return inputs.some((input) => mentionsAny(input, open)) ? [] : columnsOf(factor).map((one) => sidesOf(one)[0]);
  };
  for (let before = -1; before !== open.size; ) {
    before = open.size;
    for (const x of parts.flatMap(fixedBy)) open.delete(x);
  }
  return open.size === 0;
}

/** Each product is at most one, and no two are non-zero together. */
export function isSetSum(products: readonly Form[], context: Context, rewriter: Rewriter): boolean {
  const isSet = (one: Form): boolean =>
    fixesLocals(one) && one.parts.every((factor) => isSetFactor(factor, entering(context, one), rewriter));
  const exclude = (a: Form, b: Form): boolean => {
    const both = [a, b].map(refreshed);
    const together = product(
      both.flatMap(({ parts }) => parts),
      both.flatMap(({ binds }) => binds),
    );
    return rewriter.tried(together, { context, asSet: true }).length === 0;
  };
  return products.every(isSet) && products.every((a, i) => products.slice(0, i).every((b) => exclude(a, b)));
}
