/** The forms of §17.4.1, which can have a value although an operand is an error, or is unknown. */

import type { Result } from "./unknown.js";
import { UNKNOWN } from "./unknown.js";
import { booleanValue, effectiveTruth } from "./value.js";

/** An operand, which is evaluated only if it is needed. */
export type Lazy = () => Result;

type Truth = boolean | undefined | typeof UNKNOWN;
type Equals = (a: Lazy, b: Lazy) => Result;

export const truthOf = (result: Result): Truth => (result === UNKNOWN ? UNKNOWN : effectiveTruth(result));
const resultOf = (truth: Truth): Result => (truth === UNKNOWN ? UNKNOWN : booleanValue(truth));
const not = (truth: Truth): Truth => (typeof truth === "boolean" ? !truth : truth);

/** `||` if `decisive` is true, and `&&` if it is false: one decisive operand outweighs all others. */
function connective(decisive: boolean, operands: readonly Lazy[]): Truth {
  let result: Truth = !decisive;
  for (const operand of operands) {
    const truth = truthOf(operand());
    if (truth === decisive) return decisive;
    if (truth !== !decisive && result !== UNKNOWN) result = truth;
  }
  return result;
}

function isAmong([first, ...members]: readonly Lazy[], equals: Equals): Truth {
  const sought = first?.();
  return connective(
    true,
    members.map((member) => () => equals(() => sought, member)),
  );
}

function conditional([condition, yes, no]: readonly Lazy[]): Result {
  const truth = truthOf(condition?.());
  return typeof truth === "boolean" ? (truth ? yes : no)?.() : truth;
}

function boundness([operand]: readonly Lazy[]): Result {
  const value = operand?.();
  return value === UNKNOWN ? UNKNOWN : booleanValue(value !== undefined);
}

type FunctionalForm = (args: readonly Lazy[], equals: Equals) => Result;

export const FORMS: ReadonlyMap<string, FunctionalForm> = new Map<string, FunctionalForm>([
  ["||", (args) => resultOf(connective(true, args))],
  ["&&", (args) => resultOf(connective(false, args))],
  ["IN", (args, equals) => resultOf(isAmong(args, equals))],
  ["NOT IN", (args, equals) => resultOf(not(isAmong(args, equals)))],
  ["BOUND", boundness],
  ["COALESCE", (args) => args.reduce<Result>((found, a) => found ?? a(), undefined)],
  ["IF", conditional],
]);
