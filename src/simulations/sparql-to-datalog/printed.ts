/** §6.1, as printed. */
import type { Bag, Database } from "../../semantics/bag.js";
import { graphOf } from "../../semantics/sparql.js";
import type { Weights } from "../../semantics/weights.js";
import { type Argument, BOTTOM, type Variable } from "../../syntax/constant.js";
import { common, type Names, namesOf, places, unite, without } from "../../syntax/names.js";
import { atom, negated } from "../../syntax/program.js";
import { type Definition, defined, type Finish, type Operand } from "../../syntax/rule-graph.js";
import { nullFact } from "../dummy-column.js";
import { notNull, occurring, perTerm } from "../recoding.js";
import { renamingsApart } from "../reserved.js";
import type { Encoding } from "../simulation.js";

export interface Cases extends Encoding {
  readonly triple: (s: Argument, p: Argument, o: Argument) => Definition;
  readonly and: (p1: Operand, p2: Operand) => Definition;
  readonly union: (p1: Operand, p2: Operand) => Definition;
  readonly except: (p1: Operand, p2: Operand) => Definition;
  readonly filterEqual: (p1: Operand, x1: Argument, x2: Argument) => Definition;
  readonly filterBound: (p1: Operand, x: Variable) => Definition;
  readonly select: (variables: Names, p1: Operand) => Definition;
  readonly f: Finish;
}

/** Definition 6.1 */
function g12<W>(w: Weights<W>, database: Database<W>): Database<W> {
  const graph = graphOf(database);
  const terms = occurring(w, [graph]);
  const comp = perTerm(
    w,
    places(3),
    terms,
    (t) => [
      [t, t, t],
      [t, BOTTOM, t],
      [BOTTOM, t, t],
    ],
    [[BOTTOM, BOTTOM, BOTTOM]],
  );
  return new Map<string, Bag<W>>([
    ["triple", graph],
    ["term", perTerm(w, places(1), terms, (t) => [[t]])],
    ["eq", perTerm(w, places(2), terms, (t) => [[t, t]])],
    ["comp", comp],
    ["null", nullFact(w)],
  ]);
}

export const printed: Cases = {
  // Table 4
  // p(P̄) ← triple(x₁, x₂, x₃)
  triple: (s, p, o) => defined(namesOf([s, p, o]), [atom("triple", [s, p, o])]),
  // p(P̄) ← ν₁(p₁(P̄₁)), ν₂(p₂(P̄₂)), { comp(ν₁(X), ν₂(X), X) | X ∈ P̄₁ ∩ P̄₂ }
  and(p1, p2) {
    const shared = common(p1.terms, p2.terms);
    const all = unite(p1.terms, p2.terms);
    const [nu1, nu2] = renamingsApart(shared, all);
    const compatible = shared.map((x) => atom("comp", [nu1(x), nu2(x), x]));
    return defined(all, [atom(p1.predicate, p1.terms.map(nu1)), atom(p2.predicate, p2.terms.map(nu2)), ...compatible]);
  },
  // p(P̄) ← p₁(P̄₁)   and   p(P̄) ← p₂(P̄₂)
  union: (p1, p2) => defined(p1.terms, [p1], [p2]),
  // p(P̄) ← p₁(P̄₁), ¬p₂(P̄₂)
  except: (p1, p2) => defined(p1.terms, [p1, negated(p2)]),
  // p(P̄) ← p₁(P̄₁), eq(x₁, x₂)
  filterEqual: (p1, x1, x2) => defined(p1.terms, [p1, atom("eq", [x1, x2])]),
  // p(P̄) ← p₁(P̄₁), term(?X)
  filterBound: (p1, x) => defined(p1.terms, [p1, atom("term", [x])]),
  // p(W) ← p₁(P̄₁), null(x₁), …, null(xₙ)   for W ∖ inScope(P₁)
  select: (variables, p1) => defined(variables, [p1, ...without(variables, p1.terms).map((x) => atom("null", [x]))]),

  // Definition 6.12
  f: (rule) => rule,
  g: g12,
  // Definition 6.13
  h: notNull,
};
