/**
 * Weights that are polynomials in the multiplicities of the facts, with diagrams as coefficients. Fact i has the
 * multiplicity pᵢ · xᵢ: the diagram variable pᵢ says whether it is present, and xᵢ is any number from 1 up. For
 * fixed p, two polynomials agree on all such x just if their coefficients do; so equality is exact.
 */
import type { Weights } from "../src/semantics/weights.js";
import type { Diagrams } from "./diagrams.js";
import type { Node } from "./node-store.js";

/** From monomials to coefficients, none of which is zero. A monomial lists its facts, in order, a character each. */
export type Polynomial = ReadonlyMap<string, Node>;

const CONSTANT = "";

export class Polynomials implements Weights<Polynomial> {
  readonly zero: Polynomial = new Map();
  readonly one: Polynomial;

  constructor(readonly diagrams: Diagrams) {
    this.one = this.constant(diagrams.one);
  }

  constant(coefficient: Node): Polynomial {
    return this.collect([[CONSTANT, coefficient]]);
  }

  multiplicity(fact: number): Polynomial {
    return new Map([[String.fromCharCode(fact), this.diagrams.counter(fact, 1)]]);
  }

  private collect(terms: Iterable<readonly [string, Node]>, sum = new Map<string, Node>()): Polynomial {
    const { diagrams } = this;
    for (const [monomial, coefficient] of terms) {
      if (coefficient !== diagrams.zero)
        sum.set(monomial, diagrams.add(sum.get(monomial) ?? diagrams.zero, coefficient));
    }
    return sum;
  }

  add(a: Polynomial, b: Polynomial): Polynomial {
    return this.collect(b, new Map(a));
  }

  multiply(a: Polynomial, b: Polynomial): Polynomial {
    const products: [string, Node][] = [];
    for (const [m, c] of a) {
      for (const [n, d] of b)
        products.push([m && n ? (m + n).split("").sort().join("") : m + n, this.diagrams.multiply(c, d)]);
    }
    return this.collect(products);
  }

  /** No coefficient is negative, so the polynomial is zero just where all of them are. */
  private support(a: Polynomial): Node {
    const { diagrams } = this;
    let found = diagrams.zero;
    for (const coefficient of a.values()) found = diagrams.atLeast(diagrams.add(found, coefficient), 1);
    return found;
  }

  unless(a: Polynomial, b: Polynomial): Polynomial {
    const blocked = this.support(b);
    return this.collect([...a].map(([monomial, c]) => [monomial, this.diagrams.unless(c, blocked)] as const));
  }

  atLeast(a: Polynomial, n: number): Polynomial {
    if (n === 1) return this.constant(this.support(a));
    if (a.size > Number(a.has(CONSTANT)))
      throw new RangeError(`"at least ${n}" is no polynomial in the multiplicities`);
    return this.constant(this.diagrams.atLeast(a.get(CONSTANT) ?? this.diagrams.zero, n));
  }

  lessOne(a: Polynomial): Polynomial {
    const rest = new Map(a);
    rest.delete(CONSTANT);
    return this.collect([[CONSTANT, this.diagrams.lessOne(a.get(CONSTANT) ?? this.diagrams.zero)]], rest);
  }

  combine(): Polynomial {
    throw new RangeError("an operator of another semantics need not be a polynomial in the multiplicities");
  }

  equal(a: Polynomial, b: Polynomial): boolean {
    if (a.size !== b.size) return false;
    for (const [monomial, coefficient] of a) if (b.get(monomial) !== coefficient) return false;
    return true;
  }
}
