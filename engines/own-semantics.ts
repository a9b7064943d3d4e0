/** A semantics that a user gives: a built-in one by its name, or functions on numbers, which are checked at every call. */
import { BUILT_IN, builtIn, type Semantics } from "../src/semantics/semantics.js";
import type { Counting } from "../src/semantics/weights.js";
import { upTo } from "../src/syntax/enumerate/space.js";
import { InputError } from "../src/syntax/text/input-error.js";
import { TooManyCopies } from "./limit.js";

type OnNumbers = (m: number, n: number) => number;

/** m and n are the multiplicities of a row in the left and the right operand. What is left out stays the paper's. */
export interface OwnSemantics {
  readonly name: string;
  readonly union?: OnNumbers;
  readonly join?: OnNumbers;
  readonly except?: OnNumbers;
}

export const OVERRIDES = ["union", "join", "except"] as const;
type Override = (typeof OVERRIDES)[number];

/** Where there is no row for the operator to count, and what it would do if it gave one. */
const NO_ROW: Readonly<Record<Override, { readonly where: (m: number, n: number) => boolean; readonly rule: string }>> =
  {
    union: { where: (m, n) => m === 0 && n === 0, rule: "if m and n are 0" },
    join: { where: (m, n) => m === 0 || n === 0, rule: "if m or n is 0" },
    except: { where: (m) => m === 0, rule: "if m is 0" },
  };

/** Each function is tried on these at once, so that most faults show before a run starts. */
export const TRIED_PAIRS: readonly (readonly [number, number])[] = upTo(8).flatMap((m) =>
  upTo(8).map((n) => [m, n] as const),
);

const LONGEST_NAME = 60;

const shown = (value: unknown): string => {
  if (typeof value === "object" && value !== null) return value instanceof Promise ? "a promise" : "an object";
  return typeof value === "string" ? JSON.stringify(value) : String(value) + (typeof value === "bigint" ? "n" : "");
};

function checked(override: Override, given: unknown, file: string | undefined): Counting {
  const refuse = (reason: string): InputError => new InputError(reason, undefined, file);
  if (typeof given !== "function") throw refuse(`${override} must be a function of two numbers, not ${shown(given)}`);
  const called = (m: number, n: number): number => {
    const call = `${override}(${m}, ${n})`;
    let result: unknown;
    try {
      result = given(m, n);
    } catch (thrown) {
      throw refuse(`${call} throws: ${thrown instanceof Error ? thrown.message : shown(thrown)}`);
    }
    if (typeof result !== "number" || !Number.isInteger(result) || result < 0)
      throw refuse(`${call} gives ${shown(result)}, which is no natural number`);
    const { where, rule } = NO_ROW[override];
    if (result !== 0 && where(m, n))
      throw refuse(`${call} gives ${result}, and so makes a row out of nothing; it must give 0 ${rule}`);
    return result;
  };
  for (const [m, n] of TRIED_PAIRS) {
    const first = called(m, n);
    if (called(m, n) !== first) throw refuse(`${override}(${m}, ${n}) does not always give the same number`);
  }
  return (m, n) => {
    const isExact = m <= Number.MAX_SAFE_INTEGER && n <= Number.MAX_SAFE_INTEGER;
    const result = isExact ? called(Number(m), Number(n)) : Number.POSITIVE_INFINITY;
    if (result > Number.MAX_SAFE_INTEGER)
      throw new TooManyCopies(`${override}(${m}, ${n}) passes 2^53, beyond which a number is not exact`);
    return BigInt(result);
  };
}

const EXAMPLE = '{ name: "mine", union: (m, n) => Math.max(m, n) }';

export function ownSemantics(given: unknown, file?: string): Semantics {
  const refuse = (reason: string): InputError => new InputError(reason, undefined, file);
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw refuse(`${file ? "its default export" : "a semantics"} must be an object such as ${EXAMPLE}`);
  const fields = new Map<string, unknown>(Object.entries(given));
  const unknown = [...fields.keys()].find((key) => key !== "name" && !OVERRIDES.some((override) => override === key));
  if (unknown !== undefined) throw refuse(`a semantics has a name, union, join and except, and no ${shown(unknown)}`);
  const name = fields.get("name");
  if (typeof name !== "string" || name.trim() === "" || name.length > LONGEST_NAME || /\p{Cc}/u.test(name))
    throw refuse(`a semantics needs a name of up to ${LONGEST_NAME} characters on one line, as in ${EXAMPLE}`);
  if (builtIn(name)) throw refuse(`the name ${name} is that of a built-in semantics`);
  const present = OVERRIDES.filter((override) => fields.get(override) !== undefined);
  return {
    name,
    ...Object.fromEntries(present.map((override) => [override, checked(override, fields.get(override), file)])),
    changes: present.map((override) => `${override} is ${String(fields.get(override)).replace(/\s+/g, " ")}`),
  };
}

export const BUILT_IN_NAMES: string = BUILT_IN.map(({ name }) => name).join(", ");

export function semanticsOf(given: string | OwnSemantics): Semantics {
  const semantics = typeof given === "string" ? builtIn(given) : ownSemantics(given);
  if (semantics) return semantics;
  throw new InputError(`no semantics is called ${given}; the built-in ones are ${BUILT_IN_NAMES}`);
}
