import type { Value } from "./value.js";

/** What a function may use besides its arguments. */
export interface Surroundings {
  /** Makes a relative IRI absolute, by the query's base. */
  readonly resolve: (address: string) => string | undefined;
}

/** A function that is an error whenever an argument is. */
export interface Signature {
  readonly least: number;
  readonly most: number;
  readonly apply: (args: readonly Value[], surroundings: Surroundings) => Value | undefined;
}

export type Signatures = Readonly<Record<string, Signature>>;

export const unary = (apply: (a: Value, surroundings: Surroundings) => Value | undefined): Signature => ({
  least: 1,
  most: 1,
  apply: ([a], surroundings) => a && apply(a, surroundings),
});

export const binary = (apply: (a: Value, b: Value) => Value | undefined): Signature => ({
  least: 2,
  most: 2,
  apply: ([a, b]) => a && b && apply(a, b),
});
