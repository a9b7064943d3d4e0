/** Weights that are SMT-LIB terms: the evaluators write the obligation, and an outside solver decides it. */
import type { Weights } from "../src/semantics/weights.js";

type Operator = "number" | "fact" | "add" | "multiply" | "unless" | "atLeast" | "lessOne";

/** Hash-consed, with bounds on its value; a term that is at most 1 is written as a Boolean. */
export interface Term {
  readonly id: number;
  readonly operator: Operator;
  readonly operands: readonly Term[];
  readonly least: number;
  readonly most: number;
}

export class SmtTerms implements Weights<Term> {
  private readonly known = new Map<string, Term>();
  readonly zero = this.number(0);
  readonly one = this.number(1);

  private make(
    operator: Operator,
    operands: readonly Term[],
    least: number,
    most: number,
    key = `${operator}${operands.map((t) => t.id)}`,
  ): Term {
    if (least === most && operator !== "number") return this.number(least);
    const term = this.known.get(key) ?? { id: this.known.size, operator, operands, least, most };
    this.known.set(key, term);
    return term;
  }

  private number(n: number): Term {
    return this.make("number", [], n, n, String(n));
  }

  /** The multiplicity of a fact: a sum of Booleans, one for each possible copy. */
  fact(index: number, copies: number): Term {
    const bits = Array.from({ length: copies }, (_, copy) => this.make("fact", [], 0, 1, `fact ${index} ${copy}`));
    return bits.reduce((a, b) => this.add(a, b));
  }

  add(a: Term, b: Term): Term {
    if (a.id > b.id) return this.add(b, a);
    return a === this.zero ? b : this.make("add", [a, b], a.least + b.least, a.most + b.most);
  }
  multiply(a: Term, b: Term): Term {
    if (a.id > b.id) return this.multiply(b, a);
    return a === this.one ? b : this.make("multiply", [a, b], a.least * b.least, a.most * b.most);
  }
  unless(a: Term, b: Term): Term {
    return b === this.zero ? a : this.make("unless", [a, b], 0, b.least > 0 ? 0 : a.most);
  }
  atLeast(a: Term, n: number): Term {
    return n === 1 && a.most === 1
      ? a
      : this.make("atLeast", [a, this.number(n)], Number(a.least >= n), Number(a.most >= n));
  }
  lessOne(a: Term): Term {
    return this.make("lessOne", [a], a.least - 1, a.most - 1);
  }
  combine(): Term {
    throw new RangeError("the benchmark has the paper's semantics only");
  }
  equal(a: Term, b: Term): boolean {
    return a === b;
  }
}

export type Numbers = "integers" | "bit-vectors";

/** Asserts that one of the pairs differs. Bit-vectors are just wide enough that nothing wraps. */
export function obligation(pairs: readonly (readonly [Term, Term])[], numbers: Numbers): string {
  const used = new Set(pairs.flat());
  for (const term of used) for (const operand of term.operands) used.add(operand);
  const width = Math.ceil(Math.log2(Math.max(1, ...[...used].map((term) => term.most)) + 1));
  const [plus, times, minus, geq] =
    numbers === "integers" ? ["+", "*", "-", ">="] : ["bvadd", "bvmul", "bvsub", "bvuge"];
  const literal = (n: number): string => (numbers === "integers" ? String(n) : `(_ bv${n} ${width})`);
  const isFlag = (t: Term): boolean => t.most <= 1;
  const value = (t: Term): string =>
    t.operator === "number" ? literal(t.most) : isFlag(t) ? `(ite t${t.id} ${literal(1)} ${literal(0)})` : `t${t.id}`;
  const present = (t: Term): string =>
    t.operator === "number" ? String(t.most > 0) : isFlag(t) ? `t${t.id}` : `p${t.id}`;

  /** When the term is not zero, and its value. */
  const written = (operator: Operator, a: Term, b: Term): readonly [string, string] => {
    switch (operator) {
      case "add":
        return [`(or ${present(a)} ${present(b)})`, `(${plus} ${value(a)} ${value(b)})`];
      case "multiply": {
        const [flag, other] = isFlag(a) ? [a, b] : [b, a];
        const product = isFlag(flag)
          ? `(ite ${present(flag)} ${value(other)} ${literal(0)})`
          : `(${times} ${value(a)} ${value(b)})`;
        return [`(and ${present(a)} ${present(b)})`, product];
      }
      case "unless":
        return [`(and ${present(a)} (not ${present(b)}))`, `(ite ${present(b)} ${literal(0)} ${value(a)})`];
      case "atLeast":
        return [b.most === 1 ? present(a) : `(${geq} ${value(a)} ${value(b)})`, ""];
      default:
        return [`(${geq} ${value(a)} ${literal(2)})`, `(${minus} ${value(a)} ${literal(1)})`];
    }
  };

  const terms = [...used].sort((s, t) => s.id - t.id);
  const lets = terms.flatMap((t) => {
    const [a, b = a] = t.operands;
    if (a === undefined || b === undefined) return [];
    const [nonZero, amount] = written(t.operator, a, b);
    return isFlag(t) ? `(let ((t${t.id} ${nonZero}))` : `(let ((t${t.id} ${amount}) (p${t.id} ${nonZero}))`;
  });
  const differs = pairs.map(([a, b]) =>
    isFlag(a) && isFlag(b) ? `(xor ${present(a)} ${present(b)})` : `(distinct ${value(a)} ${value(b)})`,
  );
  const facts = terms.filter((t) => t.operator === "fact").map((t) => `(declare-const t${t.id} Bool)`);
  return `${facts.join("")}(assert ${lets.join("")}(or false ${differs.join(" ")})${")".repeat(lets.length)})`;
}
