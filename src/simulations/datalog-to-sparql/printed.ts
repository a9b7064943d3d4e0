/** §6.2, as printed. */
import { type Argument, type Constant, isConstant, type Variable } from "../../syntax/constant.js";
import { fresh, type Names, namesOf } from "../../syntax/names.js";
import type { Atom, Rule } from "../../syntax/program.js";
import { noCase } from "../../syntax/undefined.js";
import { chain, type PatternBuilder } from "../builders.js";
import type { Describe } from "../copies-as-triples.js";
import { iriFor, reservedIri } from "../reserved.js";

const ALPHAS: Constant[] = [];

function alpha(i: number): Constant {
  ALPHAS[i] ??= reservedIri(`alpha${i}`);
  return ALPHAS[i];
}

/** (u, α₀, p), (u, α₁, c₁), …, (u, αₙ, cₙ) */
export const describeFact: Describe = (predicate, _, row) =>
  [predicate, ...row.map((c) => c.text)].map((name, i) => [alpha(i), iriFor(name)]);

/** A literal to translate. Each place lists the terms that must equal it; as printed, just one. */
export interface Call {
  readonly predicate: string;
  readonly places: readonly (readonly Argument[])[];
}

export const callOf = ({ predicate, terms }: Atom): Call => ({ predicate, places: terms.map((term) => [term]) });

export function variablesOfCall(call: Call): Names {
  const terms: Argument[] = [];
  for (const place of call.places) terms.push(...place);
  return namesOf(terms);
}

export interface Cases<P> {
  /** The calls that gp is defined for. */
  readonly admit: (call: Call) => Call;
  readonly extensional: (call: Call) => P;
  /** vr: what a variable of the head becomes, given the places at which it stands. */
  readonly headVariable: (places: Call["places"]) => readonly Argument[];
  /** vr: what a variable that is not in the head becomes, given the names in use. */
  readonly localVariable: (x: Variable, taken: Names) => Variable;
  /** The literal that the only rule of a predicate is renamed to. */
  readonly onlyRule: (rule: Rule, call: Call) => Call;
  readonly union: (rules: readonly P[]) => P;
  readonly projection: (variables: Names, p1: P) => P;
  readonly join: (p1: P, p2: P) => P;
  readonly negation: (p1: P, p2: P) => P;
}

export const printed = <P>(b: PatternBuilder<P>): Cases<P> => ({
  admit: (call) =>
    call.places.some((place) => place.some(isConstant))
      ? noCase("§6.2.2", `gp is defined for literals over variables, and ${call.predicate} has a constant`)
      : call,
  // SELECT X̄ ((?Y, α₀, p) AND (?Y, α₁, ?X₁) AND … AND (?Y, αₙ, ?Xₙ))
  extensional(call) {
    const variables = variablesOfCall(call);
    const y = fresh("Y", variables);
    const triples = [b.triple(y, alpha(0), iriFor(call.predicate))];
    for (const [i, place] of call.places.entries())
      for (const term of place) triples.push(b.triple(y, alpha(i + 1), isConstant(term) ? iriFor(term.text) : term));
    return b.select(variables, chain(triples, b.and));
  },
  // Yᵢ is renamed to Xᵢ for i = 1, …, n
  headVariable: ([first = [], ...others]) =>
    others.every(([term]) => term === first[0])
      ? first
      : noCase("§6.2.2", "vr would have to give one variable of the head two new names"),
  // the example before the definition of vr moves such a variable out of the way
  localVariable: fresh,
  // the optional shortening that ends the definition: with just one rule, no renaming
  onlyRule: (rule) => callOf(rule.head),
  // T(vr(R₁, L)) UNION … UNION T(vr(Rₙ, L))
  union: (rules) => chain(rules, b.union),
  projection: (variables, p1) => b.select(variables, p1),
  join: (p1, p2) => b.and(p1, p2),
  negation: (p1, p2) => b.except(p1, p2),
});
