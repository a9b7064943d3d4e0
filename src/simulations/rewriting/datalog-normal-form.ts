/** §4.3: the three forms of rule, and the construction of Lemma 4.1. */
import { fresh, isSubset, type Names, namesOf, sameNames } from "../../syntax/names.js";
import {
  atom,
  atomsIn,
  type Literal,
  negated,
  negatives,
  type Program,
  positives,
  type Rule,
  rule,
  variablesIn,
} from "../../syntax/program.js";
import { noCase } from "../../syntax/undefined.js";
import { type Reading, type Repair, table } from "../reading.js";

export type RuleForm =
  | { readonly kind: "projection"; readonly first: Literal }
  | { readonly kind: "join" | "negation"; readonly first: Literal; readonly second: Literal };

/** Which of the three forms a safe rule has, if any. The order of its literals does not matter. */
export function formOf({ head, body }: Rule): RuleForm | undefined {
  const [one, other] = body;
  if (one === undefined || body.length > 2) return undefined;
  // L₀ ← L₁
  if (other === undefined) return { kind: "projection", first: one };
  const first = one.negated ? other : one;
  const second = one.negated ? one : other;
  if (first.negated || !isSubset(variablesIn(body), namesOf(head.terms))) return undefined;
  // L₀ ← L₁, L₂   where var(L₀) = var(L₁) ∪ var(L₂)
  if (!second.negated) return { kind: "join", first, second };
  // L₀ ← L₁, ¬L₂   where var(L₀) = var(L₁) = var(L₂)
  return sameNames(namesOf(first.terms), namesOf(second.terms)) ? { kind: "negation", first, second } : undefined;
}

export const normalForm = (r: Rule): RuleForm => formOf(r) ?? noCase("§4.3", "the rule is not normalized");

/** Adds a rule with a fresh predicate over these variables, and returns its head. */
type Define = (name: string, variables: Names, ...body: Literal[]) => Literal;

interface NormalFormCases {
  /** q_m, for a rule with one positive literal */
  readonly onePositive: (a1: Literal) => Literal;
  readonly positive: (define: Define, q: Literal, a: Literal) => Literal;
  readonly start: (define: Define, qm: Literal) => Literal;
  readonly negative: (define: Define, r: Literal, b: Literal) => Literal;
}

const printed: NormalFormCases = {
  onePositive: () => noCase("Lemma 4.1", "q₁ is used but never defined, for a rule with one positive literal"),
  // qᵢ(Ȳᵢ) ← qᵢ₋₁(Ȳᵢ₋₁), Aᵢ
  positive: (define, q, a) => define("q", variablesIn([q, a]), q, a),
  // r₀(Ȳₘ) ← qₘ(Ȳₘ)
  start: (define, qm) => define("r", namesOf(qm.terms), qm),
  // B′ⱼ(Ȳₘ) ← rⱼ₋₁(Ȳₘ), Bⱼ   and   rⱼ(Ȳₘ) ← rⱼ₋₁(Ȳₘ), ¬B′ⱼ(Ȳₘ)
  negative: (define, r, b) => define("r", namesOf(r.terms), r, negated(define("b", namesOf(r.terms), r, b))),
};

/** q₁ is A₁ itself. */
const singlePositiveLiteral: Repair<NormalFormCases> = {
  id: "single-positive-literal",
  override: () => ({ onePositive: (a1) => a1 }),
};

/** Replaces each rule that has none of the three forms. The helpers avoid the query's predicates and the `stored` ones. */
export function datalogNormalForm(reading: Reading): (program: Program, stored?: Iterable<string>) => Program {
  const cases = table("Lemma 4.1", reading, printed, [singlePositiveLiteral]);
  return (program, stored = []) => {
    const rules: Rule[] = [];
    let taken: string[] | undefined;
    const define: Define = (name, variables, ...body) => {
      taken ??= [...stored, ...atomsIn(program).map((a) => a.predicate)];
      const head = atom(fresh(`${name}${rules.length + 1}`, taken), variables);
      rules.push({ head, body });
      return head;
    };
    for (const r of program.rules) {
      const [a1, ...others] = positives(r);
      if (a1 === undefined || formOf(r) !== undefined) {
        rules.push(r);
        continue;
      }
      const qm =
        others.length === 0 ? cases.onePositive(a1) : others.reduce((q, a) => cases.positive(define, q, a), a1);
      const denied = negatives(r).map((b) => atom(b.predicate, b.terms));
      const rn = denied.reduce((before, b) => cases.negative(define, before, b), cases.start(define, qm));
      // p(X̄) ← rₙ(Ȳₘ)
      rules.push(rule(r.head, rn));
    }
    return { goal: program.goal, rules };
  };
}
