/** §8.2, as printed. Variables arrive here under the names of their attributes. */
import type { Bag, Database } from "../../semantics/bag.js";
import { graphOf } from "../../semantics/sparql.js";
import type { Weights } from "../../semantics/weights.js";
import { type Argument, BOTTOM, type Constant, type Variable } from "../../syntax/constant.js";
import { and, equal, not, type Renaming, type Selection } from "../../syntax/formula.js";
import { common, type Names, unite, without } from "../../syntax/names.js";
import { chain, type ExpressionBuilder } from "../builders.js";
import { occurring, once, perTerm, withColumns } from "../recoding.js";
import { renamingsApart } from "../reserved.js";

/** Definition 8.8 */
export function g13<W>(w: Weights<W>, database: Database<W>): Database<W> {
  const graph = graphOf(database);
  const comp = perTerm(
    w,
    ["A", "A1", "A2"],
    occurring(w, [graph]),
    (a) => [
      [a, a, a],
      [a, BOTTOM, a],
      [a, a, BOTTOM],
    ],
    [[BOTTOM, BOTTOM, BOTTOM]],
  );
  return new Map<string, Bag<W>>([
    ["Trip", withColumns(graph, ["S", "P", "O"])],
    ["Null", once(w, ["N"], [BOTTOM])],
    ["Comp", comp],
  ]);
}

export interface Cases<E> {
  readonly and: (e1: E, e2: E) => E;
  readonly union: (e1: E, e2: E) => E;
  readonly except: (e1: E, e2: E) => E;
  readonly select: (variables: Names, e1: E) => E;
  readonly filterConstant: (e1: E, x: Variable, c: Constant) => E;
  readonly filterVariables: (e1: E, x: Variable, y: Variable) => E;
  readonly filterBound: (e1: E, x: Variable) => E;
}

const isBound = (x: Argument): Selection => not(equal(x, BOTTOM));

/** Table 7. A join of nothing is the unit and is left out, as in Example 8.11. */
export function printed<E>(b: ExpressionBuilder<E>): Cases<E> {
  const renameAll = (e: E, names: Names, nu: Renaming): E => names.reduceRight((r, x) => b.rename(x, nu(x), r), e);
  const comp = b.relation("Comp", ["A", "A1", "A2"]);
  const nothing = b.relation("Null", ["N"]);
  return {
    // E₁ * E₂ = π(Comp(ν₁, ν₂, Ê₁ ∩ Ê₂) ⋈ ν₁(E₁) ⋈ ν₂(E₂))
    and(e1, e2) {
      const shared = common(b.attributes(e1), b.attributes(e2));
      const all = unite(b.attributes(e1), b.attributes(e2));
      const [nu1, nu2] = renamingsApart(shared, [...all, "A", "A1", "A2"]);
      const compatible = shared.map((x) => b.rename("A", x, b.rename("A1", nu1(x), b.rename("A2", nu2(x), comp))));
      const factors = [...compatible, renameAll(e1, shared, nu1), renameAll(e2, shared, nu2)];
      return b.project(all, chain(factors, b.join));
    },
    union: (e1, e2) => b.union(e1, e2),
    except: (e1, e2) => b.except(e1, e2),
    // π_𝒜(E₁ ⋈ Δ(ℬ)), where Δ(ℬ) joins ρ_{N/Y}(Null) for each Y in ℬ
    select(variables, e1) {
      const padding = without(variables, b.attributes(e1)).map((y) => b.rename("N", y, nothing));
      return b.project(variables, padding.length === 0 ? e1 : b.join(e1, chain(padding, b.join)));
    },
    // σ_γ(φ)(E₁)
    filterConstant: (e1, x, c) => b.select(and(isBound(x), equal(x, c)), e1),
    filterVariables: (e1, x, y) => b.select(and(and(isBound(x), isBound(y)), equal(x, y)), e1),
    filterBound: (e1, x) => b.select(isBound(x), e1),
  };
}
