/** The smallest parts of a condition. Each is about one subject, and the subjects are taken to be independent. */

import { constant } from "../../src/syntax/constant.js";
import { canonical } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { sidesOf } from "../forms/form.js";
import { isCallForm, valueOfConstant } from "../forms/values.js";
import type { Value } from "../values/value.js";
import { meaningOf } from "../values/value.js";
import type { Context } from "./context.js";
import { natureOf } from "./natures.js";
import type { Kind, Nature, Region, Standing } from "./regions.js";
import { kindOf, regionsOf, scaleOf } from "./regions.js";
import type { Rewriter } from "./rewriter.js";

/** `term` is the constant that the value is the same term as, if there is one. */
type Case = Region & { readonly term?: string };

interface AboutValue {
  readonly value: Form;
  /** The constant that it compares the value with, by value or as a term. */
  readonly bound?: Value;
  readonly term?: string;
  readonly holds: (here: Case) => boolean;
}

const CHECKS_IN_A_STEP = 10;

const OF_KIND = new Map<string, (kind: Kind) => boolean>([
  ["ISIRI", (kind) => kind === "iri"],
  ["ISBLANK", (kind) => kind === "blank"],
  ["ISLITERAL", (kind) => kind !== "iri" && kind !== "blank"],
  ["ISNUMERIC", (kind) => kind === "number"],
]);

/** `lower` is how the value stands if the first operand is the smaller. `undefined` is an error. */
function compared(name: string, standing: Standing | undefined, lower: Standing): boolean | undefined {
  if (standing === "error" || (standing === "unlike" && name !== "=")) return undefined;
  return (name !== "<" && standing === "at") || (name !== "=" && standing === lower);
}

function ofTest(call: Form, truth: boolean): AboutValue | undefined {
  const [a, b] = sidesOf(call);
  const isOfKind = OF_KIND.get(call.label);
  if (isOfKind) return { value: a, holds: ({ kind }) => kind !== "unbound" && isOfKind(kind) === truth };
  const bound = valueOfConstant(b) ?? valueOfConstant(a);
  if (!["<", "<=", "="].includes(call.label) || bound === undefined || scaleOf(bound) === undefined) return undefined;
  const [value, lower] = b.kind === "constant" ? ([a, "below"] as const) : ([b, "above"] as const);
  return { value, bound, holds: ({ standings }) => compared(call.label, standings.get(bound), lower) === truth };
}

function aboutValue(factor: Form): AboutValue | undefined {
  const [a, b] = sidesOf(factor);
  if (factor.kind === "bound") return { value: a, holds: ({ kind }) => kind !== "unbound" };
  if (factor.kind === "test") return isCallForm(a) ? ofTest(a, factor.label === "true") : undefined;
  if (factor.kind !== "same") return undefined;
  const [value, other] = a.kind === "unbound" || a.kind === "constant" ? [b, a] : [a, b];
  if (other.kind === "unbound") return { value, holds: ({ kind }) => kind === "unbound" };
  const term = other.label;
  return other.kind === "constant" ? { value, term, holds: (here) => here.term === term } : undefined;
}

/** Factors with the same text here are about the same subject: a value, the truth of a value, or just themselves. */
export function subjectOf(factor: Form): string {
  const about = aboutValue(factor);
  if (about) return `value ${canonical(about.value)}`;
  return factor.kind === "test" ? `truth ${canonical(sidesOf(factor)[0])}` : canonical(factor);
}

/** The ways in which these factors about one subject can be non-zero together. Each way says for each factor whether it is. */
export function waysOf(factors: readonly Form[], context: Context, rewriter: Rewriter): boolean[][] {
  const abouts = factors.flatMap((factor) => aboutValue(factor) ?? []);
  const [first] = abouts;
  if (first === undefined) {
    const labels = [...new Set(factors.map(({ label }) => label)), undefined];
    return labels.map((holding) => factors.map(({ label }) => label === holding));
  }
  const bounds = [...new Set(abouts.flatMap(({ bound }) => bound ?? []))];
  const terms = [...new Set(abouts.flatMap(({ term }) => term ?? []))];
  const isUnextended = rewriter.strategy.isUnextended === true;
  // In Datalog and the algebra, constants have no kinds.
  const nature: Nature = rewriter.hasGraph ? natureOf(first.value, context) : { kinds: ["other", "unbound"] };
  const kindOfTerm = (term: string): Kind => (rewriter.hasGraph ? kindOf(meaningOf(constant(term))) : "other");
  const regions = regionsOf(nature, bounds, isUnextended, (steps) => rewriter.spend(steps));
  const cases = regions.flatMap((region): Case[] => [
    region,
    ...terms.filter((term) => kindOfTerm(term) === region.kind).map((term) => ({ ...region, term })),
  ]);
  rewriter.spend((cases.length * factors.length) / CHECKS_IN_A_STEP);
  const ways = cases.map((here) => abouts.map(({ holds }) => holds(here)));
  return [...new Map(ways.map((way) => [String(way), way])).values()];
}
