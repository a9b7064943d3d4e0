/** Large patterns in the shapes that small ones show to be hard: unbound variables, unequal domains, clashing names. */

import { times } from "../../../engines/chance.js";
import { chain } from "../../../src/simulations/builders.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { except, join, select, union } from "../../../src/syntax/pattern.js";
import type { Instance, LargeCase } from "./large-case.js";
import { MANY_COLUMNS, MANY_ROWS, unpadded } from "./large-case.js";
import { graphWith, having } from "./large-patterns.js";

/** `MANY` has 10,100 solutions that bind ?y to b. `ODD` has one that leaves ?y unbound, and `FEW` one that binds it. */
export const MANY = having("p");
export const ODD = having("q", "x", "z");
export const FEW = having("r", "y", "w");
export const manyAndOdd = (): string[][] => [
  ...times(MANY_ROWS, (i) => [`a${i}`, "p", "b"]),
  ["k", "q", "c"],
  ["b", "r", "c"],
];

/** In the one solution, each variable is bound to its own name. */
function starJoinedWith(other: (star: Pattern) => Pattern): Instance<Pattern> {
  const names = unpadded("v", MANY_COLUMNS);
  const star = chain(
    names.map((v) => having(v, "x", v)),
    join,
  );
  const query = join(star, other(star));
  return {
    query,
    database: graphWith([...names.map((v) => ["x", v, v]), ["v1", "other", "n"]]),
    answer: [[query.inScope]],
  };
}

export const HARD_PATTERNS: readonly LargeCase<Pattern>[] = [
  {
    name: "joins of 10,100 solutions, of which the first or the last leaves a shared variable unbound",
    make() {
      const joins = [join(union(MANY, ODD), FEW), join(FEW, union(MANY, ODD)), join(union(ODD, MANY), FEW)];
      return {
        query: select(["y"], chain(joins, union)),
        database: graphWith(manyAndOdd()),
        answer: [[["b"], BigInt(joins.length * (MANY_ROWS + 1))]],
      };
    },
  },
  {
    name: "differences between 10,100 solutions with unequal domains",
    make() {
      const narrow = select(["x"], MANY);
      return {
        query: select(["y"], union(except(MANY, narrow), except(narrow, MANY))),
        database: graphWith(manyAndOdd()),
        answer: [
          [["b"], BigInt(MANY_ROWS)],
          [[undefined], BigInt(MANY_ROWS)],
        ],
      };
    },
  },
  {
    name: "a join on one of 70 variables whose names extend each other",
    make: () => starJoinedWith(() => having("other", "v1", "n")),
  },
  {
    name: "a join on all of them",
    notInto: ["mra"],
    make: () => starJoinedWith((star) => star),
  },
];
