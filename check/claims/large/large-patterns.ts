import { times } from "../../../engines/chance.js";
import type { Database } from "../../../src/semantics/bag.js";
import { asDatabase } from "../../../src/semantics/sparql.js";
import { chain } from "../../../src/simulations/builders.js";
import { constant } from "../../../src/syntax/constant.js";
import type { Condition } from "../../../src/syntax/formula.js";
import { and, equal, not, or } from "../../../src/syntax/formula.js";
import { places } from "../../../src/syntax/names.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { except, filter, hole, join, select, triple, union } from "../../../src/syntax/pattern.js";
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
  OPERAND,
  padded,
} from "./large-case.js";

export const graphWith = (triples: readonly (readonly string[])[]): Database<bigint> =>
  asDatabase(
    bagWith(
      places(3),
      triples.map((cells) => [cells]),
    ),
  );

/** With an operand that binds ?x to a0, twice. */
export const withOperand = (triples: readonly (readonly string[])[]): Database<bigint> =>
  new Map(graphWith(triples)).set(OPERAND, bagWith(["x"], [[["a0"], 2n]]));

/** (?s, property, ?o) */
export const having = (property: string, s = "x", o = "y"): Pattern => triple(s, constant(property), o);

const is = (i: number): Condition => equal("x", constant(`a${i}`));
const subjects = (count: number): string[][] => times(count, (i) => [`a${i}`, "p", "b"]);
const subjectRows = (from: number, to: number): TextRow[] => times(to - from, (i) => [[`a${from + i}`, "b"]]);

export const LARGE_PATTERNS: readonly LargeCase<Pattern>[] = [
  {
    name: "each operator on 10,100 solutions",
    make() {
      const all = times(MANY_ROWS, (i) => i);
      const kept = filter(except(having("p"), having("q")), not(is(100)));
      return {
        query: union(select(["x", "y"], join(kept, having("r", "y", "z"))), select(["y"], having("p"))),
        database: graphWith([
          ...all.map((i) => [`a${i}`, "p", "b"]),
          ...all.filter(isDenied).map((i) => [`a${i}`, "q", "b"]),
          ["b", "r", "c"],
          ["b", "r", "d"],
        ]),
        answer: [
          ...all.filter((i) => !isDenied(i) && i !== 100).map((i): TextRow => [[`a${i}`, "b"], 2n]),
          [[undefined, "b"], BigInt(MANY_ROWS)],
        ],
      };
    },
  },
  {
    name: "a multiplicity of 3^41",
    make() {
      const thrice = union(union(having("p"), having("p")), having("p"));
      const product = chain(
        times(FACTORS, () => thrice),
        join,
      );
      return {
        query: union(product, having("p")),
        database: graphWith(subjects(1)),
        answer: [[["a0", "b"], 3n ** BigInt(FACTORS) + 1n]],
      };
    },
  },
  {
    name: "a union of 300 operands",
    make: () => ({
      query: chain(
        times(MANY_PARTS, (i) => triple(constant(`a${i}`), "x", "y")),
        union,
      ),
      database: graphWith(subjects(MANY_PARTS)),
      answer: [[["p", "b"], BigInt(MANY_PARTS)]],
    }),
  },
  {
    name: "a star with 70 variables",
    make() {
      const names = padded("v", MANY_COLUMNS);
      return {
        query: chain(
          names.map((v) => having(v, "x", v)),
          join,
        ),
        database: graphWith([...names.map((v) => ["a", v, v]), [`a`, names.at(-1) ?? "", "other"]]),
        answer: [[[...names, "a"]], [[...names.slice(0, -1), "other", "a"]]],
      };
    },
  },
  {
    name: "300 disjuncts, half grouped from each side",
    notInto: ["datalog", "mra"],
    make() {
      return {
        query: filter(
          having("p"),
          fromBothSides(times(MANY_PARTS, is), (a, b) => or(a, b)),
        ),
        database: graphWith(subjects(MANY_PARTS + 1)),
        answer: subjectRows(0, MANY_PARTS),
      };
    },
  },
  {
    name: "70 negated conjuncts",
    make: () => ({
      query: filter(
        having("p"),
        chain<Condition>(
          times(MANY_COLUMNS, (i) => not(is(i))),
          and,
        ),
      ),
      database: graphWith(subjects(MANY_COLUMNS + 1)),
      answer: subjectRows(MANY_COLUMNS, MANY_COLUMNS + 1),
    }),
  },
  {
    name: "literals that are nearly equal",
    make() {
      const literals = nearlyEqualTexts().map((text) => JSON.stringify(text));
      return {
        query: except(having("p"), having("q")),
        database: graphWith(literals.flatMap((o, i) => [["a", "p", o], ...(i % 2 === 0 ? [["a", "q", o]] : [])])),
        answer: literals.flatMap((o, i): TextRow[] => (i % 2 === 0 ? [] : [[["a", o]]])),
      };
    },
  },
  {
    name: "a stored operand",
    make: () => ({
      query: join(having("p"), hole(OPERAND, ["x"])),
      database: withOperand(subjects(2)),
      answer: [[["a0", "b"], 2n]],
    }),
  },
];
