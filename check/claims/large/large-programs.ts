import { times } from "../../../engines/chance.js";
import { namesOf, places } from "../../../src/syntax/names.js";
import type { Literal, Program } from "../../../src/syntax/program.js";
import { atom, negated, rule } from "../../../src/syntax/program.js";
import type { LargeCase, TextRow } from "./large-case.js";
import {
  bagWith,
  FACTORS,
  isDenied,
  MANY_COLUMNS,
  MANY_PARTS,
  MANY_ROWS,
  nearlyEqualTexts,
  tablesWith,
  unpadded,
} from "./large-case.js";

const of = (predicate: string, x = "X"): Literal => atom(predicate, [x]);

/** Each predicate has the one fact whose constant is its name. */
const eachItsOwn = (names: readonly string[]): Record<string, TextRow[]> =>
  Object.fromEntries(names.map((name): [string, TextRow[]] => [name, [[[name]]]]));

const R_UNLESS_S: Program = { goal: of("q"), rules: [rule(of("q"), of("r"), negated(of("s")))] };

export const LARGE_PROGRAMS: readonly LargeCase<Program>[] = [
  {
    name: "each form of rule on 10,100 facts",
    make() {
      const all = times(MANY_ROWS, (i): TextRow => [[`a${i}`]]);
      const count = rule(of("count", "K"), of("one", "K"), of("r"));
      return {
        query: {
          goal: of("p"),
          rules: [...R_UNLESS_S.rules, count, rule(of("p"), of("q")), rule(of("p"), of("count"))],
        },
        database: tablesWith(places(1), { r: all, s: all.filter((_, i) => isDenied(i)), one: [[["k"]]] }),
        answer: [...all.filter((_, i) => !isDenied(i)), [["k"], BigInt(MANY_ROWS)]],
      };
    },
  },
  {
    name: "10,100 copies of a fact",
    make: () => ({
      query: { goal: of("r"), rules: [] },
      database: tablesWith(places(1), { r: [[["a"], BigInt(MANY_ROWS)]] }),
      answer: [[["a"], BigInt(MANY_ROWS)]],
    }),
  },
  {
    name: "a multiplicity of 3^41",
    make: () => ({
      query: { goal: of("q"), rules: [rule(of("q"), ...times(FACTORS, () => of("r"))), rule(of("q"), of("r"))] },
      database: tablesWith(places(1), { r: [[["a"], 3n]] }),
      answer: [[["a"], 3n ** BigInt(FACTORS) + 3n]],
    }),
  },
  {
    name: "300 rules for a head",
    make() {
      const names = unpadded("r", MANY_PARTS);
      return {
        query: { goal: of("q"), rules: names.map((name) => rule(of("q"), of(name))) },
        database: tablesWith(places(1), eachItsOwn(names)),
        answer: names.map((name) => [[name]]),
      };
    },
  },
  {
    name: "a chain of 70 predicates",
    make() {
      const names = unpadded("r", MANY_COLUMNS);
      const rules = names.flatMap((name, i) => [
        rule(of(`p${i}`), of(name)),
        ...(i > 0 ? [rule(of(`p${i}`, "Y"), of(`p${i - 1}`, "Y"))] : []),
      ]);
      return {
        query: { goal: of(`p${MANY_COLUMNS - 1}`), rules },
        database: tablesWith(places(1), eachItsOwn(names)),
        answer: names.map((name) => [[name]]),
      };
    },
  },
  {
    name: "70 negated literals",
    make() {
      const names = unpadded("s", MANY_COLUMNS);
      return {
        query: { goal: of("q"), rules: [rule(of("q"), of("r"), ...names.map((name) => negated(of(name))))] },
        database: tablesWith(places(1), { ...eachItsOwn(names), r: [...names, "left"].map((name) => [[name]]) }),
        answer: [[["left"]]],
      };
    },
  },
  {
    name: "arity 70, called twice with one place different",
    make() {
      const names = unpadded("X", MANY_COLUMNS);
      const rows: TextRow[] = [[names], [[...names.slice(0, -1), "other"]]];
      const calls = [names, [...names.slice(0, -1), "Y"]].map((terms) => atom("p", terms));
      const head = atom("q", [...names.toReversed(), "Y"]);
      const columns = namesOf(head.terms);
      const last = names.at(-1) ?? "";
      const ends = [last, "other"];
      return {
        query: { goal: head, rules: [rule(atom("p", names), atom("r", names)), rule(head, ...calls)] },
        database: new Map([["r", bagWith(places(MANY_COLUMNS), rows)]]),
        answer: ends.flatMap((x) =>
          ends.map((y): TextRow => [columns.map((name) => (name === "Y" ? y : name === last ? x : name))]),
        ),
      };
    },
  },
  {
    name: "values that are nearly equal",
    make() {
      const all = nearlyEqualTexts().map((text): TextRow => [[text]]);
      return {
        query: R_UNLESS_S,
        database: tablesWith(places(1), { r: all, s: all.filter((_, i) => i % 2 === 0) }),
        answer: all.filter((_, i) => i % 2 === 1),
      };
    },
  },
  {
    name: "a predicate that the database lacks",
    notInto: ["mra"],
    make: () => ({ query: R_UNLESS_S, database: tablesWith(places(1), { r: [[["a"]]] }), answer: [[["a"]]] }),
  },
];
