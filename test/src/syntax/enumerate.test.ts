import { describe, expect, test } from "vitest";
import { shapeOf } from "../../../src/simulations/sparql-to-mra/triple-patterns.js";
import { constant } from "../../../src/syntax/constant.js";
import {
  countDatabases,
  factBases,
  graphs,
  multiplicities,
  relationalDatabases,
} from "../../../src/syntax/enumerate/databases.js";
import { expressions } from "../../../src/syntax/enumerate/expressions.js";
import { conditions } from "../../../src/syntax/enumerate/formulas.js";
import { patterns } from "../../../src/syntax/enumerate/patterns.js";
import { programs } from "../../../src/syntax/enumerate/programs.js";
import { listed, members, subsetsOf, sum, tuples } from "../../../src/syntax/enumerate/space.js";
import * as algebra from "../../../src/syntax/expression.js";
import { and, bound, equal, not, or } from "../../../src/syntax/formula.js";
import { subsets } from "../../../src/syntax/names.js";
import * as sparql from "../../../src/syntax/pattern.js";
import { atom, negated } from "../../../src/syntax/program.js";
import { programFault } from "../../../src/syntax/program-fault.js";
import { literal } from "../../../src/syntax/rdf-term.js";
import { printAtom, printCondition, printRule, showExpression, showPattern } from "../../../src/syntax/text/print.js";

const a = constant("a");
const l = literal("l");
const pairs = (xs, ys, make) => xs.flatMap((x) => ys.map((y) => make(x, y)));
const all = (layers) => members(sum(layers));
const count = (layers) => sum(layers).size;

function expectSame(enumerated, generated, key) {
  const keys = enumerated.map(key);
  expect(new Set(keys).size).toBe(keys.length);
  expect(keys.sort()).toEqual([...new Set(generated.map(key))].sort());
}

/** Everything that `rounds` rounds of `grow` make of the seeds. */
const closure = (seeds, rounds, grow) => (rounds === 0 ? seeds : closure([...seeds, ...grow(seeds)], rounds - 1, grow));
const withConnective = (fs) => [...fs.map((f) => not(f)), ...pairs(fs, fs, and), ...pairs(fs, fs, or)];
const occurrences = (text, regex) => text.match(regex)?.length ?? 0;
const connectives = (text) => occurrences(text, /!|&&|\|\|/g);

describe("each enumerator gives what generate-then-filter gives, once each", () => {
  test("conditions", () => {
    const generated = closure([bound("x"), equal("x", "x"), equal("x", a)], 2, withConnective);
    const small = generated.filter((f) => connectives(printCondition(f)) <= 2);
    expectSame(all(conditions({ connectives: 2, variables: 1, constants: 1 })), small, printCondition);
  });

  test.each([
    [{ operators: 1, connectives: 0, variables: 2, constants: 1, literals: 1 }, ["x", "y"], [a, l]],
    [{ operators: 2, connectives: 1, variables: 1, constants: 1 }, ["x"], [a]],
  ])("patterns %j", (bounds, variables, constants) => {
    const terms = [...variables, ...constants];
    const phis = closure([...variables.map(bound), ...pairs(terms, terms, equal)], bounds.connectives, withConnective);
    const operators = (p) => occurrences(showPattern(p), /AND|UNION|EXCEPT|FILTER|SELECT/g);
    const legal = (p) =>
      !sparql.patternFault(p) && operators(p) <= bounds.operators && connectives(showPattern(p)) <= bounds.connectives;
    const triples = tuples(terms, 3)
      .map((t) => sparql.triple(...t))
      .filter(legal);
    const grow = (ps) =>
      [
        ...[sparql.join, sparql.union, sparql.except].flatMap((op) => [
          ...pairs(ps, triples, op),
          ...pairs(triples, ps, op),
        ]),
        ...pairs(ps, phis, sparql.filter),
        ...pairs(subsets(variables), ps, sparql.select),
      ].filter(legal);
    expectSame(all(patterns(bounds)), closure(triples, bounds.operators, grow), showPattern);
  });

  test.each([
    { operators: 2, connectives: 0, variables: 3, constants: 1 },
    { operators: 1, connectives: 1, variables: 2, constants: 1 },
  ])("expressions %j", (bounds) => {
    const attributes = ["A", "B", "C"].slice(0, bounds.variables);
    const psis = closure(pairs([...attributes, a], [...attributes, a], equal), bounds.connectives, withConnective);
    const operators = (e) => occurrences(showExpression(e), /select|project|rename|join|union|except/g);
    const grow = (es) =>
      [
        ...[algebra.join, algebra.union, algebra.except].flatMap((op) => pairs(es, es, op)),
        ...pairs(psis, es, algebra.select),
        ...pairs(subsets(attributes), es, algebra.project),
        ...pairs(tuples(attributes, 2), es, ([from, to], e) => algebra.rename(from, to, e)),
      ].filter((e) => !algebra.expressionFault(e) && operators(e) <= bounds.operators);
    const stored = [algebra.relation("R", ["A", "B"]), algebra.relation("S", ["B"])];
    expectSame(all(expressions(bounds)), closure(stored, bounds.operators, grow), showExpression);
  });

  test.each([
    [{ atoms: 2, rules: 2, arity: 2, variables: 2, constants: 1 }, ["X", "Y"], [a]],
    [{ atoms: 4, rules: 4, arity: 1, variables: 1, constants: 0 }, ["X"], []],
  ])("programs %j", (bounds, variables, constants) => {
    const atoms = (name, arities, terms) => arities.flatMap((n) => tuples(terms, n).map((t) => atom(name, t)));
    const arities = [0, 1, 2].slice(0, bounds.arity + 1);
    const terms = [...variables, ...constants];
    const stored = (over) => [...atoms("r", [1], over), ...atoms("e", [2], over)];
    const chain = ["q", "p", "o", "o3"].slice(0, bounds.rules);
    const rules = chain.flatMap((name, depth) => {
      const next = chain.slice(depth + 1, depth + 2).flatMap((helper) => atoms(helper, arities, terms));
      const literals = [...stored(terms), ...next].flatMap((x) => [x, negated(x)]);
      const bodies = Array.from({ length: bounds.atoms - depth }, (_, n) => tuples(literals, n + 1)).flat();
      return pairs(atoms(name, arities, variables), bodies, (head, body) => ({ head, body })).filter(
        (r) => !programFault({ goal: r.head, rules: [r] }),
      );
    });
    rules.sort((one, other) => one.body.length - other.body.length);
    const sets = (from, room) => {
      const found = [[]];
      for (let i = from; i < rules.length && rules[i].body.length <= room; i++) {
        for (const rest of sets(i + 1, room - rules[i].body.length)) found.push([rules[i], ...rest]);
      }
      return found;
    };
    const isInSpace = ({ goal, rules: set }) => {
      const read = [goal, ...set.flatMap((r) => r.body)].map((x) => x.predicate);
      const isDefined = (name) => set.some((r) => r.head.predicate === name);
      return set.length <= bounds.rules && chain.every((name) => isDefined(name) === read.includes(name));
    };
    const goals = [...stored(variables), ...atoms("q", arities, variables)];
    const generated = pairs(sets(0, bounds.atoms), goals, (set, goal) => ({ goal, rules: set })).filter(
      (q) => isInSpace(q) && !programFault(q),
    );
    expectSame(all(programs(bounds)), generated, (q) => [printAtom(q.goal), ...q.rules.map(printRule).sort()].join());
  });

  test.each([undefined, 2])("databases with at most %s facts, smallest first", (most) => {
    const size = (database) => database.reduce((x, y) => x + y);
    const enumerated = members(multiplicities(factBases({ terms: 2, copies: 2 }), most));
    expectSame(
      enumerated,
      tuples([0, 1, 2], 6).filter((d) => size(d) <= (most ?? 12)),
      String,
    );
    expect(enumerated.map(size)).toEqual(enumerated.map(size).sort((x, y) => x - y));
  });

  test.each([0, 1, 2, 3, 4])("subsets of %i elements", (count) => {
    const items = [...Array(11).keys()];
    expectSame(
      members(subsetsOf(listed(items), count)),
      tuples(items, count).filter((chosen) => chosen.every((x, i) => i === 0 || chosen[i - 1] < x)),
      String,
    );
  });
});

test("totals are known without enumerating", () => {
  expect(count(patterns({ operators: 2, variables: 2, constants: 1 }))).toBe(26 + 2340 + 2340 * (12 + 6 * 26));
  expect(countDatabases(graphs({ terms: 3 }))).toBe(2n ** 27n);
  expect(countDatabases(graphs({ terms: 4 }))).toBe(2n ** 64n);
  expect(countDatabases(factBases({ terms: 3, copies: 2 }))).toBe(3n ** 12n);
  expect(countDatabases(relationalDatabases({ terms: 3, copies: 2 }))).toBe(3n ** 12n);
});

test("all 14 shapes of triple pattern occur, and literals only as objects", () => {
  const triples = all(patterns({ variables: 3, constants: 1, literals: 1 }));
  expect(new Set(triples.map((t) => shapeOf(t.terms))).size).toBe(14);
  expect(new Set(triples.map((t) => t.terms.indexOf(l)))).toEqual(new Set([-1, 2]));
  expect(new Set(graphs({ terms: 2, literals: 1 }).facts.map(({ row }) => row.indexOf(l)))).toEqual(new Set([-1, 2]));
});
