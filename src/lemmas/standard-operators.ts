import { sparql } from "../semantics/language.js";
import { standardSparql } from "../semantics/standard-sparql.js";
import { standardOperators as rewritings } from "../simulations/rewriting/standard-operators.js";
import { withExcept, withoutExcept } from "../simulations/rewriting/standard-patterns.js";
import { wellFormed } from "../simulations/simulation.js";
import { except, type Pattern } from "../syntax/pattern.js";
import { combined, core, optional, type StandardPattern, UNIT } from "../syntax/standard-pattern.js";
import { paperClaim } from "./errata/all-findings.js";
import { both, conditions, patterns } from "./stating/domains.js";
import { law } from "./stating/law.js";
import { query, type Statement, sameAnswers } from "./stating/statement.js";
import { briefly, onGraphs, plainGraphs, type Tiers } from "./stating/tiers.js";

const operands = both(patterns, patterns);

// Two triple patterns have disjoint domains; a UNION or a SELECT in an operand leaves variables unbound.
const tiers: Tiers = {
  quick: [
    plainGraphs({ operators: 1, size: 1, variables: 1, constants: 0, facts: 2 }),
    onGraphs({ operators: 0, variables: 2, constants: 0 }),
    onGraphs({ operators: 2, size: 2, variables: 1, constants: 0 }),
  ],
  default: [onGraphs({ operators: 1, size: 1, variables: 2, constants: 0 })],
  deep: [onGraphs({ operators: 1, size: 2, variables: 2, constants: 0 })],
};

const WHOLE: Tiers = {
  quick: [plainGraphs({ operators: 1, variables: 1, constants: 0, facts: 2 })],
  default: [onGraphs({ operators: 2, variables: 1, constants: 0 })],
};

const expresses = (standard: StandardPattern, rewritten: Pattern): Statement =>
  sameAnswers(query(standardSparql, standard), query(sparql, wellFormed("§3", sparql, rewritten)));

export const standardOperators = paperClaim({
  id: "standard-operators",
  title: "EXCEPT against OPTIONAL and MINUS",
  source: ["§3"],
  construction: "§3",
  statement:
    "With AND, UNION, FILTER and SELECT at hand, EXCEPT expresses the W3C operators OPTIONAL (with or without its inner filter) and MINUS, and those two express EXCEPT, all with their multiplicities. So the paper's SPARQL keeps its expressive power if OPTIONAL and MINUS replace EXCEPT.",
  laws: [
    law({
      name: "OPTIONAL by EXCEPT",
      forAll: operands,
      tiers,
      states(reading) {
        const cases = rewritings(reading);
        return ([p1, p2]) => expresses(optional(core(p1), core(p2)), cases.optional(p1, p2, undefined));
      },
    }),
    law({
      name: "OPTIONAL with a filter by EXCEPT",
      forAll: both(operands, conditions),
      tiers,
      states(reading) {
        const cases = rewritings(reading);
        return ([[p1, p2], phi]) => expresses(optional(core(p1), core(p2), phi), cases.optional(p1, p2, phi));
      },
    }),
    law({
      name: "the empty group changes no join",
      isAside: true,
      forAll: patterns,
      tiers: briefly(tiers),
      states: () => (p) => expresses(combined("and", UNIT, core(p)), p),
    }),
    law({
      name: "MINUS by EXCEPT",
      forAll: operands,
      tiers,
      states(reading) {
        const cases = rewritings(reading);
        return ([p1, p2]) => expresses(combined("minus", core(p1), core(p2)), cases.minus(p1, p2));
      },
    }),
    law({
      name: "EXCEPT by MINUS and OPTIONAL",
      forAll: operands,
      tiers,
      states(reading) {
        const cases = rewritings(reading);
        return ([p1, p2]) => expresses(cases.except(p1, p2), except(p1, p2));
      },
    }),
    law({
      name: "whole patterns, without EXCEPT",
      forAll: patterns,
      tiers: WHOLE,
      states(reading) {
        const there = withoutExcept(reading);
        return (p) => expresses(wellFormed("§3", standardSparql, there(p)), p);
      },
    }),
    law({
      name: "and those, with EXCEPT again",
      forAll: patterns,
      tiers: WHOLE,
      states(reading) {
        const [there, back] = [withoutExcept(reading), withExcept(reading)];
        return (p) => expresses(there(p), back(there(p)));
      },
    }),
  ],
});
