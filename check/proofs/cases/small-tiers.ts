/** Every small query of each language, each with a random database over its terms. */
import { alphabet, relationSchemas } from "../../../src/syntax/enumerate/alphabet.js";
import { factBases } from "../../../src/syntax/enumerate/databases.js";
import { expressions } from "../../../src/syntax/enumerate/expressions.js";
import { patterns } from "../../../src/syntax/enumerate/patterns.js";
import { programs } from "../../../src/syntax/enumerate/programs.js";
import type { Space } from "../../../src/syntax/enumerate/space.js";
import { mapped, sum } from "../../../src/syntax/enumerate/space.js";
import type { Expression } from "../../../src/syntax/expression.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import type { Program } from "../../../src/syntax/program.js";
import { randomGraph, randomTables } from "./data.js";
import type { Dice } from "./dice.js";
import type { Input } from "./input.js";

export type SmallTier<I> = () => Space<(dice: Dice) => I>;

export const smallPatterns: SmallTier<Input<Pattern>> = () => {
  const bounds = { operators: 1, variables: 2, constants: 1, terms: 3 };
  const { terms } = alphabet("sparql", bounds);
  const all = sum([...patterns(bounds), ...patterns({ ...bounds, connectives: 1, variables: 1 })]);
  return mapped(all, (query) => (dice) => ({ query, database: randomGraph(dice, { iris: terms, literals: [] }) }));
};

export const smallPrograms: SmallTier<Input<Program>> = () => {
  const bounds = { atoms: 2, rules: 2, arity: 1, variables: 2, constants: 0, terms: 3 };
  const { terms } = alphabet("datalog", bounds);
  const { vocabulary } = factBases(bounds);
  return mapped(sum(programs(bounds)), (query) => (dice) => ({
    query,
    database: randomTables(dice, vocabulary, terms),
  }));
};

export const smallExpressions: SmallTier<Input<Expression>> = () => {
  const bounds = { operators: 2, variables: 3, constants: 1, terms: 3 };
  const { terms } = alphabet("mra", bounds);
  const schemas = relationSchemas(bounds);
  return mapped(sum(expressions(bounds)), (query) => (dice) => ({
    query,
    database: randomTables(dice, schemas, terms),
  }));
};
