import type { Value } from "./value.js";

/** A cast, or a custom function or aggregate. */
export const isNamedByIri = (name: string): name is `<${string}>` => name.startsWith("<") && name.endsWith(">");

export type Respell = (computed: Value) => Value;

/** What a function may use besides its arguments. */
export interface Surroundings {
  /** Makes a relative IRI absolute, by the query's base. */
  readonly resolve: (address: string) => string | undefined;
  /** If given, a result that is not known is UNKNOWN, and this is told the function. If not, it is what `eval` gives. */
  readonly onUnknown?: ((name: string) => void) | undefined;
  /** Spells a computed number in another way than bagcheck does. */
  readonly respell?: Respell | undefined;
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
