import type { Procedure } from "../../semantics/derivation-trees.js";
import { countProofs, derivationTrees as treesOf } from "../../semantics/derivation-trees.js";
import { datalog } from "../../semantics/language.js";
import { derivationProcedure } from "../../simulations/derivation-order.js";
import type { FindingId, Reading } from "../../simulations/reading.js";
import type { Program } from "../../syntax/program.js";
import { printProgram } from "../../syntax/text/print.js";
import { both, each, programs } from "../stating/domains.js";
import type { Law } from "../stating/law.js";
import { law } from "../stating/law.js";
import { corrected } from "../stating/quoted.js";
import type { Query } from "../stating/statement.js";
import { query, sameAnswers } from "../stating/statement.js";
import type { Tiers } from "../stating/tiers.js";
import { onBags, plainBags } from "../stating/tiers.js";

export const TREE_TIERS: Tiers = {
  quick: [
    plainBags({ atoms: 1, rules: 1, arity: 2, variables: 2, constants: 0, facts: 2 }),
    onBags({ atoms: 3, rules: 2, arity: 1, variables: 1, constants: 0, terms: 2 }),
  ],
  default: [
    onBags({ atoms: 2, rules: 2, arity: 2, variables: 2, constants: 1, terms: 2 }),
    onBags({ atoms: 1, rules: 1, arity: 2, variables: 3, constants: 1 }),
  ],
  deep: [onBags({ atoms: 3, rules: 3, arity: 1, variables: 2, constants: 0, terms: 2 })],
};

/** A program is a set, so its meaning may not depend on which of its rules is written first. */
const orders = each(["rules taken first to last", "rules taken last to first"], (order) => `% ${order}`);

/** The trees that a procedure builds, against the evaluator. */
export const treesCounted = (name: string, over: Tiers, procedureOf: (reading: Reading) => Procedure): Law =>
  law({
    name,
    forAll: both(programs, orders),
    tiers: over,
    reaches: ["§4.2"],
    states(reading) {
      const procedure = procedureOf(reading);
      const byTrees = ({ goal, rules }: Program): Query => ({
        language: "datalog",
        text: () => `% trees built one by one, in this order\n${printProgram({ goal, rules })}`,
        evaluate: ({ weights }, database) => countProofs(weights, treesOf(weights, procedure, rules, database), goal),
      });
      return ([q, order]) =>
        sameAnswers(
          query(datalog, q),
          byTrees({ ...q, rules: order.endsWith("last") ? q.rules : q.rules.toReversed() }),
        );
    },
  });

/** §4.2 with one part taken to the letter. */
const toTheLetter = (id: FindingId, name: string, letter: Partial<Procedure>): Law =>
  treesCounted(name, { quick: TREE_TIERS.quick }, (reading) => ({
    ...derivationProcedure(reading),
    ...corrected(reading, id, letter, {}),
  }));

export const inAnyOrder = toTheLetter("derivation-depends-on-rule-order", "the order of the rules", {
  schedule: (rules) => [rules],
});

export const withTheNegation = toTheLetter("misprint-negated-literal", "condition (ii)", {
  forbidden: (negative) => negative,
});
