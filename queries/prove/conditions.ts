/** The rules for values, and for the factors that only test values. Each gives the factors that take its place. */

import { constant } from "../../src/syntax/constant.js";
import { alike, canonical } from "../forms/canonical.js";
import { sameness } from "../forms/expressions.js";
import type { Form } from "../forms/form.js";
import { form, same, sidesOf, UNBOUND, valueOfTerm, withParts, ZERO } from "../forms/form.js";
import { isCallForm, termUnder, valueUnder } from "../forms/values.js";
import { isKnown } from "../values/functions.js";
import { isFraction, isRounded } from "../values/spellings.js";
import { UNKNOWN } from "../values/unknown.js";
import { booleanTerm, effectiveTruth, meaningOf, termOf } from "../values/value.js";
import type { Context } from "./context.js";
import { holdsIn, isNode, isResource, isStrict, isSure } from "./context.js";
import type { Rewriter } from "./rewriter.js";

const FALSE = valueOfTerm(booleanTerm(false));

const isUnbound = ({ kind }: Form): boolean => kind === "unbound";

function simplifiedMerge(parts: readonly Form[], context: Context, rewriter: Rewriter): Form {
  const members = parts
    .flatMap((part) => (part.kind === "merge" ? part.parts : [part]))
    .filter((part) => !isUnbound(part));
  const distinct = [...new Map(members.map((member) => [canonical(member), member])).values()];
  const sure = distinct.find((member) => isSure(member, context));
  if (sure) return rewriter.by("always-bound", sure);
  return distinct.length > 1 ? form("merge", distinct) : (distinct[0] ?? UNBOUND);
}

/** These read the value of a number, and not how it is spelt. */
const READS_VALUES = /^(<=?|[=!+\-*/]|&&|\|\||unary .|ABS|ROUND|CEIL|FLOOR)$/;
/** These hand on a term that the query has spelt. */
const HANDS_ON = ["IF", "COALESCE", "STRDT"];

/** With `byValue`, a computed number may take bagcheck's spelling, since nothing reads that. */
export function simplifiedValue(value: Form, context: Context, rewriter: Rewriter, byValue = false): Form {
  if (value.kind === "exists") return withParts(value, rewriter.sum(value.parts, { context, asSet: true }));
  if (value.kind !== "merge" && !isCallForm(value)) return value;
  const parts = value.parts.map((part) => simplifiedValue(part, context, rewriter, READS_VALUES.test(value.label)));
  if (value.kind === "merge") return simplifiedMerge(parts, context, rewriter);
  if (isStrict(value) && parts.some(isUnbound)) return rewriter.by("constants", UNBOUND);
  const made = withParts(value, parts);
  if (!isKnown(value.label) || !parts.every((part) => part.kind === "constant" || isUnbound(part))) return made;
  const result = valueUnder(made, () => undefined);
  if (result === undefined) return rewriter.by("constants", UNBOUND);
  if (result === UNKNOWN) return made;
  const isFixed = HANDS_ON.includes(value.label) || !isFraction(result) || (byValue && !isRounded(result));
  return isFixed ? rewriter.by("constants", valueOfTerm(termOf(result))) : made;
}

const isString = ({ kind, label }: Form): boolean =>
  kind === "constant" && meaningOf(constant(label)).type === "string";

function test(factor: Form, context: Context, rewriter: Rewriter): Form[] {
  const [value] = sidesOf(factor);
  const truth = factor.label === "true";
  if (value.kind === "constant" || isUnbound(value)) {
    const term = termUnder(value, () => undefined);
    return rewriter.by("constants", effectiveTruth(term && meaningOf(term)) === truth ? [] : [ZERO]);
  }
  if (value.kind === "exists") return [form(truth ? "some" : "none", value.parts)];
  if (holdsIn(context, form("test", [value], String(!truth)))) return rewriter.by("contradiction", [ZERO]);
  const comparesTerms =
    value.label === "=" && value.parts.some((side) => isResource(side, context) || (truth && isString(side)));
  return isCallForm(value) && comparesTerms
    ? rewriter.by("equal-values", sameness(...sidesOf(value), truth))
    : [factor];
}

/** Two values agree with each other if both agree with a third that is not ⊥. */
function agree(factor: Form, context: Context, rewriter: Rewriter): Form[] {
  const [a, b] = sidesOf(factor);
  if (alike(a, b) || isUnbound(a) || isUnbound(b)) return [];
  if (isSure(a, context) && isSure(b, context)) return rewriter.by("always-bound", [same(a, b)]);
  const thirds = context.flatMap(({ kind, parts }) => (kind === "agree" ? parts : []));
  const isImplied = thirds.some(
    (third) => [a, b].every((side) => holdsIn(context, form("agree", [side, third]))) && isSure(third, context),
  );
  return isImplied ? rewriter.by("join-order", []) : [factor];
}

/** For a factor whose parts are all values. */
export function simplifiedCondition(given: Form, context: Context, rewriter: Rewriter): Form[] {
  const parts = given.parts.map((part) => simplifiedValue(part, context, rewriter));
  const factor = parts.every((part, i) => part === given.parts[i]) ? given : withParts(given, parts);
  const [a, b] = sidesOf(factor);
  switch (factor.kind) {
    case "test":
      return test(factor, context, rewriter);
    case "agree":
      return agree(factor, context, rewriter);
    case "bound":
      if (isUnbound(a)) return rewriter.by("always-bound", [ZERO]);
      return isSure(a, context) ? rewriter.by("always-bound", []) : [factor];
    case "same":
      return parts.some(isUnbound) && (isSure(a, context) || isSure(b, context))
        ? rewriter.by("always-bound", [ZERO])
        : [factor];
    case "atom":
      return parts.some(isUnbound) ? rewriter.by("contradiction", [ZERO]) : [factor];
    case "closure": {
      if (parts.some(isUnbound)) return rewriter.by("contradiction", [ZERO]);
      // From a node of the graph, a walk of no steps exists however its ends were written.
      const isFree = parts[2]?.label === FALSE.label || ![a, b].some((end) => isNode(end, context));
      return isFree ? [factor] : rewriter.by("paths-spelt-out", [withParts(factor, [a, b, FALSE])]);
    }
    default:
      return [factor];
  }
}
