import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cheapestDifference } from "../../engines/cheapest.js";
import { Diagrams } from "../../engines/diagrams.js";
import { LimitReached } from "../../engines/limit.js";
import { Polynomials } from "../../engines/polynomials.js";
import { integers } from "../../src/semantics/weights.js";
import { tuples } from "../../src/syntax/enumerate/space.js";

/** Terms over three unknown multiplicities, as functions of the kind of weight. */
const term = fc.letrec((tie) => ({
  t: fc.oneof(
    { maxDepth: 3 },
    fc.nat(2).map((i) => (_, unknowns) => unknowns[i]),
    fc.constantFrom("zero", "one").map((name) => (w) => w[name]),
    fc.tuple(fc.constantFrom("add", "multiply", "unless"), tie("t"), tie("t")).map(
      ([op, a, b]) =>
        (w, u) =>
          w[op](a(w, u), b(w, u)),
    ),
    fc.tuple(tie("t"), fc.constantFrom(1, 1, 2, 3)).map(
      ([a, n]) =>
        (w, u) =>
          w.atLeast(a(w, u), w.onlyPresence ? 1 : n),
    ),
  ),
})).t;

const diagrams = new Diagrams();
const counters = [0, 2, 4].map((level) => diagrams.counter(level, 2));
const polynomials = Object.assign(new Polynomials(diagrams), { onlyPresence: true });
const multiplicities = [0, 1, 2].map((fact) => polynomials.multiplicity(fact));
const points = tuples([0, 1, 2], 3);
const exactly = (t, point) => t(integers, point.map(BigInt));

describe.each([
  ["integers", integers, [0n, 2n, 3n]],
  ["diagrams", diagrams, counters],
  ["polynomials", polynomials, multiplicities],
])("%s", (_, w, unknowns) => {
  test.each([
    ["addition commutes", (a, b) => [w.add(a, b), w.add(b, a)]],
    ["addition associates", (a, b, c) => [w.add(w.add(a, b), c), w.add(a, w.add(b, c))]],
    ["multiplication commutes", (a, b) => [w.multiply(a, b), w.multiply(b, a)]],
    ["multiplication associates", (a, b, c) => [w.multiply(w.multiply(a, b), c), w.multiply(a, w.multiply(b, c))]],
    [
      "multiplication distributes",
      (a, b, c) => [w.multiply(a, w.add(b, c)), w.add(w.multiply(a, b), w.multiply(a, c))],
    ],
    ["zero and one are neutral", (a) => [w.add(w.multiply(a, w.one), w.zero), a]],
    ["zero absorbs", (a) => [w.multiply(a, w.zero), w.zero]],
    ["unless splits a weight", (a, b) => [w.add(w.unless(a, b), w.multiply(a, w.atLeast(b, 1))), a]],
    ["unless twice is unless a sum", (a, b, c) => [w.unless(w.unless(a, b), c), w.unless(a, w.add(b, c))]],
    ["lessOne undoes adding one", (a) => [w.lessOne(w.add(a, w.one)), a]],
  ])("%s", (_, sides) => {
    fc.assert(
      fc.property(
        term,
        term,
        term,
        (...ts) => void expect(w.equal(...sides(...ts.map((t) => t(w, unknowns))))).toBe(true),
      ),
    );
  });

  test("equality can fail", () => {
    expect(w.equal(unknowns[1], w.multiply(unknowns[1], unknowns[1]))).toBe(false);
  });
});

test("a diagram has the integer's value on every database", () => {
  fc.assert(
    fc.property(term, (t) => {
      const node = t(diagrams, counters);
      const values = points.map((point) => BigInt(diagrams.valueAt(node, (level) => point[level >> 1] > level % 2)));
      expect(values).toEqual(points.map((point) => exactly(t, point)));
    }),
  );
});

test("the cheapest difference is a smallest database on which two terms differ", () => {
  fc.assert(
    fc.property(term, term, (s, t) => {
      const sizes = points.filter((p) => exactly(s, p) !== exactly(t, p)).map((p) => p[0] + p[1] + p[2]);
      const set = cheapestDifference(diagrams.nodes, [[s(diagrams, counters), t(diagrams, counters)]]);
      expect(set?.length ?? Number.POSITIVE_INFINITY).toBe(Math.min(...sizes));
      const point = [0, 1, 2].map((i) => set?.filter((level) => level >> 1 === i).length ?? 0);
      expect(exactly(s, point) !== exactly(t, point)).toBe(set !== undefined);
    }),
  );
});

test("a leaf that overflows, or one node too many, stops the computation", () => {
  const large = diagrams.nodes.leaf(2 ** 16);
  expect(() => diagrams.multiply(large, large)).toThrow(LimitReached);
  expect(() => new Diagrams(4).counter(0, 5)).toThrow(LimitReached);
});

test("a polynomial has the integer's value at any multiplicities", () => {
  fc.assert(
    fc.property(term, fc.array(fc.constantFrom(0, 1, 2, 97), { minLength: 3, maxLength: 3 }), (t, point) => {
      const monomials = [...t(polynomials, multiplicities)].map(([monomial, coefficient]) =>
        [...monomial].reduce(
          (product, fact) => product * BigInt(point[fact.charCodeAt(0)]),
          BigInt(diagrams.valueAt(coefficient, (fact) => point[fact] > 0)),
        ),
      );
      expect(monomials.reduce((a, b) => a + b, 0n)).toBe(t({ ...integers, onlyPresence: true }, point.map(BigInt)));
    }),
  );
  expect(() => polynomials.atLeast(multiplicities[0], 2)).toThrow("no polynomial");
});
