/** Random patterns whose solutions leave many variables unbound, which is what makes OPTIONAL and MINUS hard. */

import { Chance } from "../../../engines/chance.js";
import type { Domain } from "../../../src/lemmas/stating/domains.js";
import { chain } from "../../../src/simulations/builders.js";
import { constant } from "../../../src/syntax/constant.js";
import type { Condition } from "../../../src/syntax/formula.js";
import { and, bound, equal, not, or } from "../../../src/syntax/formula.js";
import type { Names } from "../../../src/syntax/names.js";
import { namesOf } from "../../../src/syntax/names.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { except, filter, join, select, triple, union } from "../../../src/syntax/pattern.js";
import { printCondition, showPattern } from "../../../src/syntax/text/print.js";
import { padded } from "./large-case.js";
import { randomTree } from "./random-tree.js";

/** (a, is, ?x) binds ?x to a, and likewise for b; (either, is, ?x) binds it to each. */
export const RAGGED_TRIPLES: readonly (readonly string[])[] = [
  ["a", "is", "a"],
  ["b", "is", "b"],
  ["either", "is", "a"],
  ["either", "is", "b"],
];

const KEYS = ["a", "a", "a", "a", "a", "b", "b", "either"].map(constant);
const MOST_VARIABLES = 6;
const MOST_OPERATORS = 5;
const MOST_CONNECTIVES = 4;

const raggedCondition = (dice: Chance, variables: Names): Condition =>
  randomTree<Condition>(dice.between(0, MOST_CONNECTIVES), (connectives) => {
    const x = dice.pick(variables);
    if (connectives === 0)
      return { leaf: dice.pick([bound(x), bound(x), equal(x, constant("a")), equal(x, dice.pick(variables))]) };
    if (dice.chance(0.35)) return { unary: not };
    return { toTheLeft: dice.between(0, connectives - 1), binary: dice.chance(0.5) ? and : or };
  });

function someBound(dice: Chance, variables: Names): Pattern {
  const chosen = dice.distinct(dice.between(1, variables.length), variables);
  return chain(
    chosen.map((x) => triple(dice.pick(KEYS), constant("is"), x)),
    join,
  );
}

const raggedPattern = (dice: Chance, variables: Names): Pattern =>
  randomTree<Pattern>(dice.between(1, MOST_OPERATORS), (operators) => {
    if (operators === 0) return { leaf: someBound(dice, variables) };
    if (operators > 1 && dice.chance(0.35)) return { unary: (p) => filter(p, raggedCondition(dice, variables)) };
    if (dice.chance(0.15)) {
      const kept = namesOf(dice.subset(variables));
      return { unary: (p) => select(kept, p) };
    }
    return { toTheLeft: dice.between(0, operators - 1), binary: dice.pick([union, union, union, union, join, except]) };
  });

export interface Operands {
  readonly left: Pattern;
  readonly right: Pattern;
  readonly condition: Condition | undefined;
}

function randomOperands(index: number): Operands {
  const dice = new Chance(`ragged ${index}`);
  const variables = padded("x", dice.mostlySmall(2, MOST_VARIABLES));
  const left = raggedPattern(dice, variables);
  const right = raggedPattern(dice, variables);
  return { left, right, condition: dice.chance(0.5) ? raggedCondition(dice, variables) : undefined };
}

export const raggedOperands = (count: number): Domain<Operands> => ({
  isListed: true,
  layers: () => [{ size: count, at: randomOperands }],
  show: ({ left, right, condition }) =>
    [showPattern(left), showPattern(right), ...(condition ? [printCondition(condition)] : [])].join("\n"),
});
