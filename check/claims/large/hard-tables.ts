/** Large programs and expressions in hard shapes: a near miss at each place, and texts that split in two ways. */

import { times } from "../../../engines/chance.js";
import { constant } from "../../../src/syntax/constant.js";
import type { Expression } from "../../../src/syntax/expression.js";
import { except, join, project, relation, union } from "../../../src/syntax/expression.js";
import { namesOf, places } from "../../../src/syntax/names.js";
import type { Program } from "../../../src/syntax/program.js";
import { atom, negated, rule } from "../../../src/syntax/program.js";
import type { Instance, LargeCase, TextRow } from "./large-case.js";
import { bagWith, MANY_COLUMNS, MANY_ROWS, nearlyEqualTexts, unpadded } from "./large-case.js";

/** Rows of 70 times y, each with n at one place. */
const nearMisses = (): string[][] =>
  times(MANY_COLUMNS, (miss) => times(MANY_COLUMNS, (i) => (i === miss ? "n" : "y")));
const allYes = (): string[] => times(MANY_COLUMNS, () => "y");

/** Distinct pairs that a key made by joining or shortening their texts would confuse. */
const confusablePairs = (): string[][] => [
  ...["", ",", " ", "|", "\0"].flatMap((between) => [
    ["1", `1${between}2`],
    [`1${between}1`, "2"],
  ]),
  ...nearlyEqualTexts().map((text) => [text, "c"]),
];

export const HARD_PROGRAMS: readonly LargeCase<Program>[] = [
  {
    name: "negation of some of the variables, on 10,100 facts",
    make() {
      const all = unpadded("a", MANY_ROWS);
      const body = [atom("e", ["X", "Y"]), negated(atom("s", ["X"]))];
      return {
        query: { goal: atom("q", ["X"]), rules: [rule(atom("q", ["X"]), ...body)] },
        database: new Map([
          [
            "e",
            bagWith(
              places(2),
              all.map((a) => [[a, "b"]]),
            ),
          ],
          [
            "s",
            bagWith(
              places(1),
              all.slice(1).map((a) => [[a]]),
            ),
          ],
        ]),
        answer: [[["a0"]]],
      };
    },
  },
  {
    name: "70 constants, and one variable 70 times, with a near miss at each place",
    make() {
      const head = atom("q", ["X"]);
      const rows = [["hit", ...allYes()], ...nearMisses().map((cells, i) => [`miss${i}`, ...cells])];
      const bodies = [allYes().map(constant), allYes().map(() => "Y")].map((terms) => atom("r", ["X", ...terms]));
      return {
        query: { goal: head, rules: bodies.map((body) => rule(head, body)) },
        database: new Map([
          [
            "r",
            bagWith(
              places(MANY_COLUMNS + 1),
              rows.map((cells) => [cells]),
            ),
          ],
        ]),
        answer: [[["hit"], 2n]],
      };
    },
  },
  {
    name: "calls of one predicate with constants that are easily confused",
    make() {
      const pairs = confusablePairs();
      const head = atom("q", ["X"]);
      const calls = pairs.map((pair) => rule(head, atom("p", [...pair.map(constant), "X"])));
      return {
        query: { goal: head, rules: [rule(atom("p", ["A", "B", "C"]), atom("r", ["A", "B", "C"])), ...calls] },
        database: new Map([
          [
            "r",
            bagWith(
              places(3),
              pairs.map((pair, i) => [[...pair, `k${i}`]]),
            ),
          ],
        ]),
        answer: pairs.map((_, i) => [[`k${i}`]]),
      };
    },
  },
];

/** R ⋈ S and R ∖ S, where S has the rows of R that `isShared`. */
function joinAndDifference(
  attributes: readonly string[],
  rows: readonly string[][],
  isShared: (i: number) => boolean,
): Instance<Expression> {
  const columns = namesOf(attributes);
  const r = relation("R", columns);
  const s = relation("S", columns);
  const shared = rows.filter((_, i) => isShared(i)).map((cells): TextRow => [cells, 2n]);
  return {
    query: project(columns, union(join(r, s), except(r, s))),
    database: new Map([
      [
        "R",
        bagWith(
          columns,
          rows.map((cells) => [cells]),
        ),
      ],
      ["S", bagWith(columns, shared)],
    ]),
    answer: rows.map((cells, i) => [cells, isShared(i) ? 2n : 1n]),
  };
}

export const HARD_EXPRESSIONS: readonly LargeCase<Expression>[] = [
  {
    name: "a join and a difference on 70 attributes, with a near miss at each",
    make: () => joinAndDifference(unpadded("A", MANY_COLUMNS), [allYes(), ...nearMisses()], (i) => i === 0),
  },
  {
    name: "a join and a difference on pairs that are easily confused",
    make: () => joinAndDifference(["A", "B"], confusablePairs(), (i) => i % 2 === 0),
  },
];
