/** §8.1, as printed. */
import { type Argument, type Constant, constant, isConstant, isVariable } from "../../syntax/constant.js";
import type { ExpressionCases } from "../../syntax/expression.js";
import { and, bound, type Condition, equal, mapAtoms, not, or } from "../../syntax/formula.js";
import { fresh } from "../../syntax/names.js";
import { isLiteral, lexicalForm, literal } from "../../syntax/rdf-term.js";
import type { PatternBuilder } from "../builders.js";
import type { Describe } from "../copies-as-triples.js";
import { iriFor, reservedIri } from "../reserved.js";
import type { Subs } from "../rewriting/variable-renaming.js";

const IRI_B = reservedIri("b");

const literalFor = (value: Constant): Constant => literal(value.text);
export const valueFor = (term: Constant): Constant => (isLiteral(term) ? constant(lexicalForm(term)) : term);

/** β: (u, iri_b, iri_r), and (u, iri_A, lit_A) for each attribute */
export const beta: Describe = (relation, attributes, row) => [
  [IRI_B, iriFor(relation)],
  ...row.map((value, i) => [iriFor(attributes[i] ?? ""), literalFor(value)] as const),
];

/** The table asks for a condition equivalent to ψ. For c₁ = c₂ that is a tautology or a contradiction. */
function conditionFor(left: Argument, right: Argument): Condition {
  if (isVariable(left)) return equal(left, isConstant(right) ? literalFor(right) : right);
  if (isVariable(right)) return conditionFor(right, left);
  return (left === right ? or : and)(bound("v"), not(bound("v")));
}

/** Table 6 */
export const printed = <P>(b: PatternBuilder<P>, subs: Subs<P>): ExpressionCases<P> => ({
  // SELECT ?X₁ … ?Xₙ ((?Y, iri_b, iri_r) AND ((?Y, iri_A₁, ?X₁) AND (… AND (?Y, iri_Aₙ, ?Xₙ))))
  relation(name, attributes) {
    const y = fresh("Y", attributes);
    const triples = [b.triple(y, IRI_B, iriFor(name)), ...attributes.map((a) => b.triple(y, iriFor(a), a))];
    return b.select(
      attributes,
      triples.reduceRight((rest, first) => b.and(first, rest)),
    );
  },
  join: (p1, p2) => b.and(p1, p2),
  union: (p1, p2) => b.union(p1, p2),
  except: (p1, p2) => b.except(p1, p2),
  project: (attributes, p1) => b.select(attributes, p1),
  // ρ_{A/A} changes nothing (§5.3)
  rename: (from, to, p1) => (from === to ? p1 : subs(from, to, p1)),
  select: (psi, p1) =>
    b.filter(
      p1,
      mapAtoms(psi, (atom) => (atom.kind === "equal" ? conditionFor(atom.left, atom.right) : atom)),
    ),
});
