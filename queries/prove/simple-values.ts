/** The rules for values. Each gives a value that is the same wherever the context holds. */

import { literal } from "../../src/syntax/rdf-term.js";
import { canonical } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { form, sidesOf, UNBOUND, valueOfTerm, withParts } from "../forms/form.js";
import { isCallForm, valueOfConstant, valueUnder } from "../forms/values.js";
import { isKnown } from "../values/functions.js";
import { isFraction } from "../values/spellings.js";
import { UNKNOWN } from "../values/unknown.js";
import { isSimple, termOf } from "../values/value.js";
import type { Context } from "./context.js";
import { isStrict, isSure } from "./context.js";
import { isAlways } from "./natures.js";
import type { Rewriter } from "./rewriter.js";

export const isUnbound = ({ kind }: Form): boolean => kind === "unbound";

function simplifiedMerge(parts: readonly Form[], context: Context, rewriter: Rewriter): Form {
  const members = parts
    .flatMap((part) => (part.kind === "merge" ? part.parts : [part]))
    .filter((part) => !isUnbound(part));
  const distinct = [...new Map(members.map((member) => [canonical(member), member])).values()];
  const sure = distinct.find((member) => isSure(member, context));
  if (sure) return rewriter.by("always-bound", sure);
  return distinct.length > 1 ? form("merge", distinct) : (distinct[0] ?? UNBOUND);
}

/** A regular expression that is plain text, perhaps at the start or at the end. */
const PLAIN_PATTERN = /^(?:(\^)|\.\*)?((?:[^\\^$.|?*+()[\]{}]|\\[\\^$.|?*+()[\]{}-])*)(?:(\$)|\.\*)?$/u;

/** The same call, as other calls that mean the same are spelt. An engine may add strings, or a date and a duration, in order. */
function respelt(call: Form, context: Context, rewriter: Rewriter): Form {
  const { kind, label, parts } = call;
  const addsNumber = (): boolean =>
    rewriter.strategy.isUnextended || parts.some((part) => isAlways("number", part, context));
  if (kind === "call" && label === "+" && addsNumber())
    return rewriter.by("conditions", form("symmetric", parts, label));
  const [text, pattern] = sidesOf(call);
  const source = label === "REGEX" && parts.length === 2 ? valueOfConstant(pattern) : undefined;
  const [, start, plain, end] = (source && isSimple(source) && PLAIN_PATTERN.exec(source.text)) || [];
  if (plain === undefined || (start && end && !isAlways("string", text, context))) return call;
  const sought = valueOfTerm(literal(plain.replace(/\\(.)/g, "$1")));
  const name = start ? "STRSTARTS" : end ? "STRENDS" : "CONTAINS";
  return rewriter.by(
    "plain-patterns",
    start && end ? form("symmetric", [text, sought], "=") : form("call", [text, sought], name),
  );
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
  const made = respelt(withParts(value, parts), context, rewriter);
  if (!isKnown(made.label) || !parts.every((part) => part.kind === "constant" || isUnbound(part))) return made;
  const result = valueUnder(made, () => undefined);
  if (result === undefined) return rewriter.by("constants", UNBOUND);
  if (result === UNKNOWN) return made;
  const isFixed = HANDS_ON.includes(value.label) || !isFraction(result) || byValue;
  return isFixed ? rewriter.by("constants", valueOfTerm(termOf(result))) : made;
}
