/** A semantics says how the operators count. It overrides some of the paper's rules, in all three languages at once. */
import type { Counting } from "./weights.js";

export interface Semantics {
  readonly name: string;
  /** UNION, ∪, and the rules of one head, in order. The paper's is m + n. */
  readonly union?: Counting;
  /** AND, ⋈, and the positive literals, in order. The paper's is m × n. It must give 0 if m or n is 0. */
  readonly join?: Counting;
  /** EXCEPT, ∖, and each negated literal, in order. The paper's is m if n = 0, and else 0. It must give 0 if m is 0. */
  readonly except?: Counting;
  /** Every multiplicity, stored or computed, is cut to 1. */
  readonly isOfSets?: boolean;
  /** The value of a comparison with an unbound variable. The paper's is an error. */
  readonly unboundComparison?: "error" | "false";
  /** What it changes, in words; a line for each change. */
  readonly changes?: readonly string[];
  /** Where it was loaded from, if it was: as the user wrote that, and in full. */
  readonly module?: { readonly file: string; readonly url: string };
}

/** The default everywhere. To change the product's semantics for good, add an override here; docs/guard.md shows how. */
export const PAPER_SEMANTICS: Semantics = { name: "paper" };

export const BUILT_IN: readonly Semantics[] = [
  {
    name: "except-all",
    changes: ["a difference keeps max(0, m − n) copies; the paper keeps m if n = 0, and else none"],
    except: (m, n) => (m > n ? m - n : 0n),
  },
  {
    name: "max-union",
    changes: ["a union has max(m, n) copies; the paper has m + n"],
    // biome-ignore lint/complexity/useMathMinMax: Math takes no bigint
    union: (m, n) => (m > n ? m : n),
  },
  {
    name: "min-join",
    changes: ["a join has min(m, n) copies; the paper has m × n"],
    // biome-ignore lint/complexity/useMathMinMax: Math takes no bigint
    join: (m, n) => (m < n ? m : n),
  },
  {
    name: "sets",
    changes: ["every multiplicity, stored or computed, is cut to 1"],
    isOfSets: true,
  },
  {
    name: "two-valued",
    changes: ["a comparison with an unbound variable is false; in the paper it is an error"],
    unboundComparison: "false",
  },
];

export const builtIn = (name: string): Semantics | undefined =>
  [PAPER_SEMANTICS, ...BUILT_IN].find((semantics) => semantics.name === name);

/** Only then is a multiplicity a polynomial in those of the facts. */
export const countsAsThePaper = ({ union, join, except, isOfSets }: Semantics): boolean =>
  union === undefined && join === undefined && except === undefined && !isOfSets;
