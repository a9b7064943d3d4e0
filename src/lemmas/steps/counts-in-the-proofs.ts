/** Two formulas for cardinalities in the appendix, as printed and corrected. */

import { bagOf, cardinality, type Entry, entriesOver } from "../../semantics/bag.js";
import { datalog, sparql } from "../../semantics/language.js";
import type { Reading } from "../../simulations/reading.js";
import { normalForm } from "../../simulations/rewriting/datalog-normal-form.js";
import type { Simulation } from "../../simulations/simulation.js";
import { BOTTOM } from "../../syntax/constant.js";
import { alphabet } from "../../syntax/enumerate/alphabet.js";
import { databasesOver } from "../../syntax/enumerate/databases.js";
import { isSubset, type Names, places } from "../../syntax/names.js";
import type { Pattern } from "../../syntax/pattern.js";
import type { Program } from "../../syntax/program.js";
import { parseProgram } from "../../syntax/text/parse.js";
import { printProgram } from "../../syntax/text/print.js";
import { noCase } from "../../syntax/undefined.js";
import { each, patterns } from "../stating/domains.js";
import { type Law, law } from "../stating/law.js";
import { type Query, query, sameAnswers } from "../stating/statement.js";
import { onBags, onGraphs, plainBags, plainGraphs } from "../stating/tiers.js";

const ONE_OF_EACH_FORM = "q(X) :- p(X, Y). q(X) :- p1(X), p2(X). q(X) :- p3(X), not p4(X).";
const ONE_MORE_OF_EACH = "q(X) :- p(Y, X). q(X) :- p1(X), p3(X). q(X) :- p2(X), not p4(X).";
const PROGRAMS = [ONE_OF_EACH_FORM, ONE_OF_EACH_FORM + ONE_MORE_OF_EACH].map((text) =>
  parseProgram(`${text} ?- q(X).`),
);
const VOCABULARY = new Map(Object.entries({ p: 2, p1: 1, p2: 1, p3: 1, p4: 1 }).map(([p, n]) => [p, places(n)]));

/** Σ card(θ′, p) + card(θ₁, p₁) × card(θ₂, p₂) + card(θ, p₃). The proof claims it only for a θ that is an answer. */
function sumOverRules(program: Program, isCorrected: boolean): Query {
  const { rules } = program;
  const forms = rules.map(normalForm);
  if (!isCorrected && new Set(forms.map(({ kind }) => kind)).size < forms.length)
    noCase("Claims 5 and 7", "the formula has one summand for each form of rule");
  return {
    language: "datalog",
    text: () => "the formula of the proof",
    evaluate(ops, database) {
      const w = ops.weights;
      const summands = forms.flatMap((form) => {
        const first = entriesOver(datalog.evaluate(ops, { goal: form.first, rules }, database), ["X"]);
        if (form.kind === "projection" || (form.kind === "negation" && !isCorrected)) return first;
        const inSecond = cardinality(w, datalog.evaluate(ops, { goal: form.second, rules }, database));
        return first.map(({ row, weight }) => ({
          row,
          weight: form.kind === "join" ? w.multiply(weight, inSecond(row)) : w.unless(weight, inSecond(row)),
        }));
      });
      const inAnswer = cardinality(w, datalog.evaluate(ops, program, database));
      const ofAnswers = summands.map(({ row, weight }) => ({
        row,
        weight: w.multiply(weight, w.atLeast(inAnswer(row), 1)),
      }));
      return bagOf(w, ["X"], ofAnswers);
    },
  };
}

/** Claims 5 and 7: the cardinality of θ for a derived predicate. */
export const countOfADerivedFact = law({
  name: "the proof's cardinality of a derived fact",
  forAll: {
    ...each(PROGRAMS, printProgram),
    databases: (bounds) => databasesOver("datalog", VOCABULARY, alphabet("datalog", bounds).terms, bounds.copies ?? 1),
  },
  tiers: { quick: [plainBags({ terms: 1 }), onBags({ terms: 2 })] },
  states: (reading) => (q) =>
    sameAnswers(query(datalog, q), sumOverRules(q, reading.uses("misprint-count-for-negation"))),
});

/** h of the sum over all θ′ for the operand with θ′|W = θ. Corrected, the two are compared only on what is in scope. */
function sumForSelect<T>(via: Simulation<Pattern, T>, variables: Names, operand: Pattern, isCorrected: boolean): Query {
  const translated = via.f(operand);
  const padded = <W>({ row, weight }: Entry<W>): Entry<W> => ({ row: row.map((cell) => cell ?? BOTTOM), weight });
  return {
    language: "sparql",
    text: () => "the sum of the proof",
    evaluate(ops, graph) {
      const w = ops.weights;
      const answer = via.target.evaluate(ops, translated, via.g(w, graph));
      const hasSummands = isCorrected || isSubset(variables, answer.columns);
      return via.h(w, bagOf(w, variables, hasSummands ? entriesOver(answer, variables).map(padded) : []));
    },
  };
}

/** Claims 4 and 9: the cardinality of θ for SELECT. */
export const countOfASelect = <T>(triple: (reading: Reading) => Simulation<Pattern, T>): Law =>
  law({
    name: "the proof's cardinality for SELECT",
    forAll: patterns,
    tiers: {
      quick: [
        plainGraphs({ operators: 1, variables: 1, constants: 0, facts: 2 }),
        onGraphs({ operators: 1, variables: 2, constants: 1 }),
      ],
    },
    states(reading) {
      const via = triple(reading);
      const isCorrected = reading.uses("misprint-sum-for-select");
      return (p) =>
        p.kind === "select"
          ? sameAnswers(query(sparql, p), sumForSelect(via, p.inScope, p.operand, isCorrected))
          : { kind: "premise-unmet" };
    },
  });
