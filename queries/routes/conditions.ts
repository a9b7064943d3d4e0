/** SPARQL's expressions as the paper's conditions, where they are such. `=` becomes equality of terms. */

import { chain } from "../../src/simulations/builders.js";
import type { Argument } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import type { Condition } from "../../src/syntax/formula.js";
import { and, bound, equal, not, or } from "../../src/syntax/formula.js";
import type { Position } from "../../src/syntax/text/input-error.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import type { Call, Exists, Expr } from "../model/algebra.js";
import { isTerm } from "../model/algebra.js";
import { effectiveTruth, meaningOf } from "../values/value.js";

export const outside = (feature: string, at: Position | undefined): InputError =>
  new InputError(
    `${feature} lies outside the paper's fragment, so no simulation covers it; eval and equiv read it directly`,
    at,
  );

function nameOf(e: Call | Exists): string {
  if (e.kind === "exists") return "EXISTS inside a larger condition";
  if (/^[A-Z]/.test(e.name)) return e.name;
  return /^<.+>$/.test(e.name) ? `the function ${e.name}` : `the operator ${e.name}`;
}

/** A condition of the fragment needs a variable, even one that is always true or always false. */
export const always = (truth: boolean): Condition => (truth ? or : and)(bound("v"), not(bound("v")));

export function equality(left: Argument, right: Argument): Condition {
  if (!isConstant(left)) return equal(left, right);
  return isConstant(right) ? always(left === right) : equal(right, left);
}

function termsOf({ args }: Call): Argument[] {
  return args.map((e) => {
    if (isTerm(e)) return e;
    throw outside(`${nameOf(e)} inside a comparison`, e.at);
  });
}

export function conditionOf(e: Expr, at?: Position): Condition {
  if (isTerm(e)) {
    const truth = isConstant(e) ? effectiveTruth(meaningOf(e)) : undefined;
    if (truth === undefined) throw outside("the effective boolean value of a term", at);
    return always(truth);
  }
  if (e.kind === "exists") throw outside(nameOf(e), e.at);
  const parts = (): Condition[] => e.args.map((part) => conditionOf(part, e.at ?? at));
  const isAmong = ([first = "", ...others]: Argument[]): Condition =>
    others.length === 0
      ? always(false)
      : chain<Condition>(
          others.map((other) => equality(first, other)),
          or,
        );
  switch (e.name) {
    case "&&":
      return chain<Condition>(parts(), and);
    case "||":
      return chain<Condition>(parts(), or);
    case "!":
      return not(chain<Condition>(parts(), and));
    case "BOUND":
      return bound(String(e.args[0]));
    case "SAMETERM":
    case "=":
    case "IN":
      return isAmong(termsOf(e));
    case "!=":
    case "NOT IN":
      return not(isAmong(termsOf(e)));
    default:
      throw outside(nameOf(e), e.at);
  }
}
