import { subsets } from "../names.js";
import { except, filter, join, type Pattern, select, triple, union } from "../pattern.js";
import { alphabet } from "./alphabet.js";
import type { Bounds } from "./bounds.js";
import { conditions } from "./formulas.js";
import { bySize, family, kept, type Layers, listed, product, type Space, shares, sum, upTo } from "./space.js";

/** Every pattern within the bounds, over triple patterns or the given leaves. Its size is its operators plus the connectives of its conditions. */
export function patterns(bounds: Bounds, leaves?: readonly Pattern[]): Layers<Pattern> {
  const { variables, constants, literals } = alphabet("sparql", bounds);
  const terms = [...variables, ...constants];
  const triples = terms
    .flatMap((s) => terms.flatMap((p) => [...terms, ...literals].map((o) => triple(s, p, o))))
    .filter((t) => t.inScope.length > 0);
  const phis = conditions(bounds);
  const projections = listed(subsets(variables));

  const exactly = family((operators: number, connectives: number): Space<Pattern> => {
    if (operators === 0) return listed(connectives === 0 ? (leaves ?? triples) : []);
    const rest = operators - 1;
    return kept(
      sum([
        ...upTo(connectives).map((c) => product(exactly(rest, connectives - c), phis[c] ?? listed([]), filter)),
        product(exactly(rest, connectives), projections, (p, w) => select(w, p)),
        ...shares(rest, connectives).map(([n1, c1, n2, c2]) =>
          product(
            product(exactly(n1, c1), exactly(n2, c2), (left, right) => [left, right] as const),
            listed([join, union, except]),
            ([left, right], operator) => operator(left, right),
          ),
        ),
      ]),
    );
  });
  return bySize(bounds, exactly);
}
