/** The inputs of the functions on the W3C's core. */

import { CONSTRUCTORS, standardFeatures } from "../../../src/lemmas/stating/features.js";
import type { Bag } from "../../../src/semantics/bag.js";
import { asDatabase, graphOf } from "../../../src/semantics/sparql.js";
import { GRAPH } from "../../../src/syntax/enumerate/databases.js";
import type { StandardPattern } from "../../../src/syntax/standard-pattern.js";
import { showStandard } from "../../../src/syntax/text/print-standard.js";
import type { Input } from "../cases/input.js";
import { randomRaggedPattern, randomStandardPattern, randomTemplate } from "../cases/standard-patterns.js";
import { SPARQL, showAnswer } from "./sources.js";
import type { Source } from "./tied.js";
import * as wire from "./wire.js";

export type Case = Input<StandardPattern>;

export const queries: Source<Case> = {
  random: randomStandardPattern,
  wire: ({ query }) => wire.standard(query),
  show: ({ query }) => showStandard(query),
  syntax: { constructors: CONSTRUCTORS.standard, note: ({ query }, note) => standardFeatures(query, note) },
};

export const graphText = ({ database }: Case): string => SPARQL.database(asDatabase(graphOf(database))).show();

export const onGraphs: Source<Case> = {
  ...queries,
  wire: (input) => `${queries.wire(input)} ${wire.given.rows(graphOf(input.database))}`,
  show: (input) => `${queries.show(input)}\non ${graphText(input)}`,
};

/** The evaluators also take the empty group, and a triple pattern of three constants. */
export const evaluated: Source<Case> = {
  ...onGraphs,
  random: (dice) => (dice.chance(0.5) ? randomRaggedPattern(dice) : randomStandardPattern(dice, 0.08)),
};

const storedOperands = ({ database }: Case): [string, Bag<bigint>][] =>
  [...database].filter(([name]) => name !== GRAPH);

export const templates: Source<Case> = {
  random: randomTemplate,
  wire(input) {
    const operands = storedOperands(input).map(([name, bag]) => wire.list(wire.name(name), wire.given.mappings(bag)));
    return [queries.wire(input), wire.list(...operands), wire.given.rows(graphOf(input.database))].join(" ");
  },
  show: (input) =>
    [
      onGraphs.show(input),
      ...storedOperands(input).map(([name, bag]) => `${name} = ${showAnswer("sparql", bag)}`),
    ].join("\n"),
  syntax: {
    constructors: [...CONSTRUCTORS.standard, "EXCEPT"],
    note: ({ query }, note) => standardFeatures(query, note),
  },
};
