/** What a law says about one input. Statements are data; the engines in check/ decide them. */

import { type Bag, type Database, withoutDuplicates } from "../../semantics/bag.js";
import type { Language } from "../../semantics/language.js";
import type { Operators } from "../../semantics/operators.js";
import type { Truth } from "../../semantics/truth.js";
import type { Encoding, Simulation } from "../../simulations/simulation.js";
import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import type { Condition } from "../../syntax/formula.js";
import type { Mentions } from "../../syntax/mentions.js";
import type { Tree } from "../../syntax/tree.js";

/** A query of any language, or a definition written directly on bags (which has no `tree`). */
export interface Query {
  readonly language: LanguageName;
  readonly tree?: (() => Tree) | undefined;
  readonly mentions?: (() => Mentions | undefined) | undefined;
  /** Whether a parser reads `text` back. */
  readonly runnable?: boolean;
  readonly text: () => string;
  readonly evaluate: <W>(ops: Operators<W>, database: Database<W>) => Bag<W>;
}

/** left(D) = h(right(g(D))) on every database D; without `via`, g and h change nothing. */
export interface SameAnswers {
  readonly kind: "same-answers";
  readonly left: Query;
  readonly right: Query;
  readonly via?: Encoding;
}

/** The answers differ on some database. */
export interface OtherAnswers {
  readonly kind: "other-answers";
  readonly left: Query;
  readonly right: Query;
}

/** Labelled values that show why a statement fails. */
export type Evidence = Readonly<Record<string, string>>;

/** A statement about no database, which is decided as it is made. */
export interface Decided {
  readonly kind: "decided";
  /** How many mappings, cells or examples it was tried on. */
  readonly cases: number;
  /** What was computed; it goes into the fingerprint. */
  readonly observed: string;
  /** The cells of Table 3 that were used, as in `Watch`. */
  readonly cells?: number;
  readonly failure?: Evidence | undefined;
  /** If it fails under one mapping: that, and the truth values that were asked for. */
  readonly valuation?: {
    readonly mapping: Readonly<Record<string, string>>;
    readonly values: readonly (readonly [Condition, Truth])[];
  };
}

export type Statement = SameAnswers | OtherAnswers | Decided | { readonly kind: "premise-unmet" };

export const query = <Q>(language: Language<Q>, tree: Q): Query => ({
  language: language.name,
  tree: language.tree && (() => language.tree?.(tree) ?? []),
  mentions: () => language.mentions?.(tree),
  runnable: language.tree !== undefined,
  text: () => language.print(tree),
  evaluate: (ops, database) => language.evaluate(ops, tree, database),
});

export const sameAnswers = (left: Query, right: Query): Statement => ({ kind: "same-answers", left, right });
export const otherAnswers = (left: Query, right: Query): Statement => ({ kind: "other-answers", left, right });

/** Q₁ ≡ Q₂ */
export const equivalent = <Q>(language: Language<Q>, q1: Q, q2: Q): Statement =>
  sameAnswers(query(language, q1), query(language, q2));

/** Eval₁(Q, D) = h(Eval₂(f(Q), g(D))) */
export const simulates = <S, T>(via: Simulation<S, T>, q: S): Statement => ({
  kind: "same-answers",
  left: query(via.source, q),
  right: query(via.target, via.f(q)),
  via,
});

/** premise ⟹ conclusion. A law whose premise is never met fails as vacuous. */
export const given = (premise: boolean, conclusion: () => Statement): Statement =>
  premise ? conclusion() : { kind: "premise-unmet" };

/** requirement ∧ rest */
export const requiring = (requirement: boolean, otherwise: () => Evidence, rest: Statement): Statement =>
  requirement ? rest : { kind: "decided", cases: 1, observed: "", failure: otherwise() };

/** What the paper prints is what its definitions give. */
export const agree = (printed: string, computed: string): Statement =>
  observing(printed === computed, { printed, computed });

/** A decided statement: `evidence` says what was computed, and is shown if it does not hold. */
export const observing = (holds: boolean, evidence: Evidence): Statement => ({
  kind: "decided",
  cases: 1,
  observed: JSON.stringify(evidence),
  failure: holds ? undefined : evidence,
});

/** The same query under set semantics: each answer once. */
export const asSet = (q: Query): Query => ({
  language: q.language,
  tree: q.tree && (() => ["distinct", q.tree?.() ?? []]),
  text: () => `${q.text()}, each answer once`,
  evaluate: (ops, database) => withoutDuplicates(ops.weights, q.evaluate(ops, database)),
});

export const equivalentOnSets = <Q>(language: Language<Q>, q1: Q, q2: Q): Statement =>
  sameAnswers(asSet(query(language, q1)), asSet(query(language, q2)));
