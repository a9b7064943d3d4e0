/** The rules for `some` and `none`: DISTINCT, EXISTS, NOT EXISTS, MINUS and `||`. */

import type { Form } from "../forms/form.js";
import { form, isBound, none, product, same, sidesOf, UNBOUND, withParts, ZERO } from "../forms/form.js";
import { freeIn, mentionsAny } from "../forms/variables.js";
import type { Context } from "./context.js";
import { entering, holdsIn } from "./context.js";
import { isImplied } from "./implication.js";
import type { Place, Rewriter } from "./rewriter.js";
import { isSetFactor, isSetSum } from "./sets.js";

/** The parts of a product that share no hidden variable. */
function components({ parts, binds }: Form): Form[] {
  let found: Form[] = [];
  for (const factor of parts) {
    const own = new Set(binds.filter((x) => freeIn(factor).has(x)));
    const linked = found.filter((other) => other.binds.some((x) => own.has(x)));
    const variables = new Set([...own, ...linked.flatMap((other) => other.binds)]);
    const joined = product([...linked.flatMap((other) => other.parts), factor], [...variables]);
    found = [...found.filter((other) => !linked.includes(other)), joined];
  }
  return found;
}

/** The factors that all the products have, and that are 0 or 1 whatever their hidden variables are. */
export function commonFactors(products: readonly Form[], context: Context, rewriter: Rewriter): Form[] {
  const locals = new Set(products.flatMap(({ binds }) => binds));
  return (products[0]?.parts ?? []).filter(
    (factor) =>
      !mentionsAny(factor, locals) &&
      products.every(({ parts }) => holdsIn(parts, factor)) &&
      isSetFactor(factor, context, rewriter),
  );
}

export const withoutFactors = (products: readonly Form[], factors: readonly Form[]): Form[] =>
  products.map((one) =>
    withParts(
      one,
      one.parts.filter((part) => !holdsIn(factors, part)),
    ),
  );

/** Whether the product implies something whose absence the context demands. */
export function isExcluded(one: Form, context: Context, rewriter: Rewriter): boolean {
  const around = entering(context, one);
  const absent = around.flatMap(({ kind, parts }) => (kind === "none" ? parts : []));
  return absent.some((other) => isImplied(other, [...around, ...one.parts], rewriter));
}

export function simplifiedSome(factor: Form, { context, asSet }: Place, rewriter: Rewriter): Form[] {
  const products = rewriter.sum(factor.parts, { context, asSet: true });
  if (products.length === 0) return [ZERO];
  if (products.some((one) => isImplied(one, context, rewriter))) return rewriter.by("redundant-under-distinct", []);
  if (asSet) return rewriter.by("redundant-under-distinct", [form("sum", products)]);
  if (isSetSum(products, context, rewriter)) return rewriter.by("distinct-not-needed", [form("sum", products)]);
  const common = commonFactors(products, context, rewriter);
  const rest = withoutFactors(products, common);
  const [only, second] = rest;
  const pieces = only && !second ? components(only).map((one) => [one]) : [rest];
  const result = [...common, ...pieces.map((piece) => form("some", piece))];
  return result.length > 1 ? rewriter.by("out-of-distinct", result) : result;
}

function negation(one: Form, rewriter: Rewriter): Form {
  const [only, second] = one.parts;
  if (only === undefined || second !== undefined || one.binds.length > 0) return none(one);
  const [a, b] = sidesOf(only);
  if (only.kind === "none") return rewriter.by("conditions", form("some", only.parts));
  if (only.kind === "bound") return rewriter.by("conditions", same(a, UNBOUND));
  if (only.kind === "same" && only.parts.includes(UNBOUND))
    return rewriter.by("conditions", isBound(a === UNBOUND ? b : a));
  return none(one);
}

/** [A + B = 0] = [A = 0] · [B = 0] */
export function simplifiedNone(factor: Form, { context }: Place, rewriter: Rewriter): Form[] {
  const products = rewriter.sum(factor.parts, { context, asSet: true });
  if (products.some((one) => isImplied(one, context, rewriter))) return rewriter.by("contradiction", [ZERO]);
  if (products.length > 1) rewriter.by("join-over-union", products);
  return products.map((one) => negation(one, rewriter));
}
