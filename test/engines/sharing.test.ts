/** Circuits and shared bags against the plain operators, on the same diagrams. */
import { expect, test } from "vitest";
import { Chance, times } from "../../engines/chance.js";
import { Diagrams } from "../../engines/diagrams.js";
import { HashIndex, NONE } from "../../engines/hash-index.js";
import { ResultCache } from "../../engines/result-cache.js";
import { SharingOperators } from "../../engines/sharing.js";
import { databaseOf, sameBag } from "../../src/semantics/bag.js";
import { datalog, mra, sparql } from "../../src/semantics/language.js";
import { operators } from "../../src/semantics/operators.js";
import { factBases, graphs, relationalDatabases } from "../../src/syntax/enumerate/databases.js";
import { expressions } from "../../src/syntax/enumerate/expressions.js";
import { patterns } from "../../src/syntax/enumerate/patterns.js";
import { programs } from "../../src/syntax/enumerate/programs.js";
import { sum } from "../../src/syntax/enumerate/space.js";

test.each([
  ["patterns", sparql, patterns({ operators: 3, connectives: 1, variables: 2, constants: 1 }), graphs],
  ["programs", datalog, programs({ atoms: 3, rules: 3, arity: 2, variables: 2, constants: 1 }), factBases],
  ["expressions", mra, expressions({ operators: 4, connectives: 1, variables: 3, constants: 1 }), relationalDatabases],
])("%s have the same answers, and use the same cells of Table 3", (name, language, layers, databases) => {
  const { vocabulary, facts, copies } = databases({ terms: 2, copies: 2 });
  const w = new Diagrams();
  const database = databaseOf(w, vocabulary, facts, (i) => w.counter(i * copies, copies));
  const [plainWatch, sharingWatch] = [{ cells: 0 }, { cells: 0 }];
  const [plain, sharing] = [operators(w, undefined, plainWatch), new SharingOperators(w, sharingWatch)];
  const all = sum(layers);
  const random = new Chance(name);
  const distinct = new Set();
  for (const query of times(1_500, () => all.at(random.between(0, all.size - 1)))) {
    plainWatch.cells = 0;
    sharingWatch.cells = 0;
    const expected = language.evaluate(plain, query, database);
    const shared = language.evaluate(sharing, query, database);
    expect([sameBag(w, expected, shared), sharingWatch.cells], language.print(query)).toEqual([true, plainWatch.cells]);
    expect(sharing.intern({ ...expected, entries: expected.entries.toReversed() })).toBe(shared);
    distinct.add(shared);
  }
  expect(distinct.size).toBeGreaterThan(100);
});

test("the index finds every number with a hash, however it has grown", () => {
  const index = new HashIndex();
  const hashOf = (number) => ((number % 97) - 40) << 8;
  expect(times(1_000, (number) => index.add(hashOf(number)))).toEqual(times(1_000, (number) => number));
  const found = [];
  for (let number = index.first(hashOf(3)); number !== NONE; number = index.next(number)) found.unshift(number);
  expect([found, index.first(1)]).toEqual([times(11, (i) => 3 + 97 * i), NONE]);
});

test("the cache may forget a result, but never gives another", () => {
  const cache = new ResultCache();
  const keys = times(5_000, (i) => [1 + (i % 3), i % 50, i]);
  for (const [i, key] of keys.entries()) cache.set(...key, i);
  const recalled = keys.map((key) => cache.get(...key));
  expect(recalled.filter((result, i) => result !== undefined && result !== i)).toEqual([]);
  expect(recalled.filter((result) => result !== undefined).length).toBeGreaterThan(2_000);
  expect(cache.get(4, 0, 0)).toBeUndefined();
});
