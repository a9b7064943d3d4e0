/** The inputs of the rewritings that take no whole query. */
import { CONSTRUCTORS, conditionFeatures, patternFeatures } from "../../../src/lemmas/stating/features.js";
import type { Variable } from "../../../src/syntax/constant.js";
import type { Condition, Selection } from "../../../src/syntax/formula.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import { printPattern } from "../../../src/syntax/text/print.js";
import type { Dice } from "../cases/dice.js";
import { randomSelection } from "../cases/expressions.js";
import { randomCondition, randomPattern } from "../cases/patterns.js";
import { someRdfTerms, someValues, someVariables } from "../cases/vocabulary.js";
import type { Source } from "./tied.js";
import * as wire from "./wire.js";

export const anyCondition = (dice: Dice): Condition => randomCondition(dice, someVariables(dice), someRdfTerms(dice));
export const anySelection = (dice: Dice): Selection => randomSelection(dice, someVariables(dice), someValues(dice));

export const twoOf = <F extends Condition>(
  random: (dice: Dice) => F,
  print: (phi: F) => string,
  constructors: readonly string[],
): Source<readonly [F, F]> => ({
  random: (dice) => [random(dice), random(dice)],
  wire: (both) => both.map(wire.condition).join(" "),
  show: (both) => both.map(print).join("\nand "),
  syntax: { constructors, note: ([phi], note) => conditionFeatures(phi, note) },
});

export const renamings: Source<readonly [Variable, Variable, Pattern]> = {
  random(dice) {
    const { query } = randomPattern(dice);
    const variables = [...query.inScope, ...someVariables(dice)];
    return [dice.pick(variables), dice.pick(variables), query];
  },
  wire: ([x, y, p]) => `${wire.name(x)} ${wire.name(y)} ${wire.pattern(p)}`,
  show: ([x, y, p]) => `?${x} and ?${y} in ${printPattern(p)}`,
  syntax: { constructors: CONSTRUCTORS.sparql, note: ([, , p], note) => patternFeatures(p, note) },
};
