import { times } from "../../../engines/chance.js";
import { chain } from "../../../src/simulations/builders.js";
import { constant } from "../../../src/syntax/constant.js";
import type { Expression } from "../../../src/syntax/expression.js";
import { except, join, project, relation, rename, select, union } from "../../../src/syntax/expression.js";
import type { Selection } from "../../../src/syntax/formula.js";
import { and, equal, not, or } from "../../../src/syntax/formula.js";
import { namesOf } from "../../../src/syntax/names.js";
import type { LargeCase, TextRow } from "./large-case.js";
import {
  bagWith,
  FACTORS,
  fromBothSides,
  isDenied,
  MANY_COLUMNS,
  MANY_PARTS,
  MANY_ROWS,
  nearlyEqualTexts,
  tablesWith,
  unpadded,
} from "./large-case.js";

const R = relation("R", ["A"]);
const S = relation("S", ["A"]);

const is = (i: number): Selection => equal("A", constant(`a${i}`));
const values = (count: number): TextRow[] => times(count, (i) => [[`a${i}`]]);

export const LARGE_EXPRESSIONS: readonly LargeCase<Expression>[] = [
  {
    name: "each operator on 10,100 tuples",
    make() {
      const all = values(MANY_ROWS);
      const kept = select(not(is(100)), except(join(R, R), S));
      return {
        query: rename("A", "B", join(union(kept, kept), project([], R))),
        database: tablesWith(["A"], { R: all, S: all.filter((_, i) => isDenied(i)) }),
        answer: all.flatMap(([cells], i): TextRow[] =>
          isDenied(i) || i === 100 ? [] : [[cells, BigInt(2 * MANY_ROWS)]],
        ),
      };
    },
  },
  {
    name: "10,100 copies of a tuple",
    make: () => ({
      query: R,
      database: tablesWith(["A"], { R: [[["a"], BigInt(MANY_ROWS)]] }),
      answer: [[["a"], BigInt(MANY_ROWS)]],
    }),
  },
  {
    name: "a multiplicity of 3^41",
    make: () => ({
      query: union(
        chain(
          times(FACTORS, () => R),
          join,
        ),
        R,
      ),
      database: tablesWith(["A"], { R: [[["a"], 3n]] }),
      answer: [[["a"], 3n ** BigInt(FACTORS) + 3n]],
    }),
  },
  {
    name: "a union of 300 relations",
    make() {
      const names = unpadded("R", MANY_PARTS);
      return {
        query: chain(
          names.map((name) => relation(name, ["A"])),
          union,
        ),
        database: tablesWith(["A"], Object.fromEntries(names.map((name): [string, TextRow[]] => [name, [[[name]]]]))),
        answer: names.map((name) => [[name]]),
      };
    },
  },
  {
    name: "70 attributes, each renamed",
    make() {
      const names = namesOf(unpadded("A", MANY_COLUMNS));
      const rows: TextRow[] = [[names], [[...names.slice(0, -1), "other"]]];
      return {
        query: names.reduce((e, name) => rename(name, `B${name}`, e), relation("R", names)),
        database: new Map([["R", bagWith(names, rows)]]),
        answer: rows,
      };
    },
  },
  {
    name: "300 disjuncts, half grouped from each side",
    notInto: ["datalog"],
    make() {
      return {
        query: select(
          fromBothSides(times(MANY_PARTS, is), (a, b) => or(a, b)),
          R,
        ),
        database: tablesWith(["A"], { R: values(MANY_PARTS + 1) }),
        answer: values(MANY_PARTS),
      };
    },
  },
  {
    name: "70 negated conjuncts",
    make: () => ({
      query: select(
        times(MANY_COLUMNS, (i) => not(is(i))).reduce((a, b) => and(a, b)),
        R,
      ),
      database: tablesWith(["A"], { R: values(MANY_COLUMNS + 1) }),
      answer: values(MANY_COLUMNS + 1).slice(-1),
    }),
  },
  {
    name: "values that are nearly equal",
    make() {
      const all = nearlyEqualTexts().map((text): TextRow => [[text]]);
      return {
        query: except(R, S),
        database: tablesWith(["A"], { R: all, S: all.filter((_, i) => i % 2 === 0) }),
        answer: all.filter((_, i) => i % 2 === 1),
      };
    },
  },
];
