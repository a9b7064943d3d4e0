/** Random Datalog queries. */

import { times } from "../../../engines/chance.js";
import type { Argument, Constant, Variable } from "../../../src/syntax/constant.js";
import { isVariable } from "../../../src/syntax/constant.js";
import { places } from "../../../src/syntax/names.js";
import type { Literal, Program, Rule } from "../../../src/syntax/program.js";
import { atom, negated, sameRule, variablesIn } from "../../../src/syntax/program.js";
import { randomTables } from "./data.js";
import type { Dice } from "./dice.js";
import type { Input } from "./input.js";
import { someValues, someVariables, tableNames } from "./vocabulary.js";

interface Predicate {
  readonly name: string;
  readonly arity: number;
}

interface Material {
  readonly dice: Dice;
  readonly variables: readonly Variable[];
  readonly values: readonly Constant[];
}

const MOST_EVENLY_USED = 5;

const arityOf = (dice: Dice, { arity }: Predicate): number => (dice.slips() ? arity + 1 : arity);

function bodyAtom({ dice, variables, values }: Material, predicate: Predicate): Literal {
  const terms = times(arityOf(dice, predicate), () => dice.pick<Argument>(dice.chance(0.85) ? variables : values));
  if (!terms.some(isVariable) && !dice.slips()) terms[0] = dice.pick(variables);
  return atom(predicate.name, terms);
}

/** For a head or a goal. The variables are distinct as often as not, if there are enough. */
function atomOverVariables({ dice, variables, values }: Material, predicate: Predicate): Literal {
  const distinct = dice.chance(0.5) ? dice.shuffled(variables) : [];
  const term = (): Argument => (dice.slips() ? dice.pick(values) : (distinct.pop() ?? dice.pick(variables)));
  return atom(predicate.name, times(arityOf(dice, predicate), term));
}

/** `usable` ends with the predicate defined last, which is preferred so that chains arise. */
function randomRule(material: Material, head: Predicate, usable: readonly Predicate[]): Rule {
  const { dice, variables } = material;
  const called = (): Predicate =>
    dice.slips()
      ? head
      : dice.pick(dice.chance(usable.length > MOST_EVENLY_USED ? 0.8 : 0.4) ? usable.slice(-1) : usable);
  const length = dice.size("literalsInABody", 1);
  const denials = dice.chance(0.4) ? dice.between(0, length - 1) : 0;
  const positive = times(length - denials, () => bodyAtom(material, called()));
  const bound = variablesIn(positive);
  const safely = (): Material => ({ ...material, variables: bound.length === 0 || dice.slips() ? variables : bound });
  const negative = times(denials, () => negated(bodyAtom(safely(), called())));
  return {
    head: atomOverVariables(safely(), head),
    body: dice.slips() ? [] : dice.shuffled([...positive, ...negative]),
  };
}

export function randomProgram(dice: Dice): Input<Program> {
  const material = { dice, variables: someVariables(dice), values: someValues(dice) };
  const names = dice.shuffled(tableNames(dice));
  const predicate = (leastArity: number): Predicate => ({
    name: names.pop() ?? "",
    arity: dice.size("arity", leastArity),
  });
  const stored = times(dice.between(1, 3), () => predicate(1));
  const inner = times(dice.size("predicatesInAChain", 1) - 1, () => predicate(1));
  const top = predicate(dice.chance(0.1) ? 0 : 1);
  const unmentioned = predicate(0);

  const rules = [...inner, top].flatMap((head, i) => {
    const usable = [...stored, ...inner.slice(0, i)];
    const own = times(dice.size("rulesForAHead", 1), () => randomRule(material, head, usable));
    const distinct = own.filter((rule, j) => own.findIndex((other) => sameRule(rule, other)) === j);
    return dice.slips() ? [...distinct, dice.pick(distinct)] : distinct;
  });
  const goal = atomOverVariables(material, dice.chance(0.05) ? dice.pick([...stored, unmentioned]) : top);
  const vocabulary = [...stored.filter(() => !dice.slips()), unmentioned, ...(dice.slips() ? [top] : [])];
  const schemas = new Map(vocabulary.map(({ name, arity }) => [name, places(arity)]));
  return { query: { goal, rules: dice.shuffled(rules) }, database: randomTables(dice, schemas, material.values) };
}

/** As often as not, one rule stands a second time with its literals shuffled. */
export function withReorderedRule(dice: Dice): Input<Program> {
  const { query, database } = randomProgram(dice);
  const { head, body } = dice.pick(query.rules);
  const again = dice.chance(0.5) ? [{ head, body: dice.shuffled(body) }] : [];
  return { query: { ...query, rules: [...query.rules, ...again] }, database };
}
