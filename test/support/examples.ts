import { databaseOf } from "../../src/semantics/bag.js";
import { datalog, mra, sparql } from "../../src/semantics/language.js";
import { operators } from "../../src/semantics/operators.js";
import { answerOf } from "../../src/semantics/text/answer.js";
import { rowsText } from "../../src/semantics/text/show-answer.js";
import { integers } from "../../src/semantics/weights.js";
import { GRAPH } from "../../src/syntax/enumerate/databases.js";
import { places } from "../../src/syntax/names.js";
import { parseExpression, parseFacts, parsePattern, parseProgram } from "../../src/syntax/text/parse.js";

/** Facts in Datalog notation; `schemas` gives attribute names, and names the empty relations. */
export function data(text, schemas = {}) {
  const facts = parseFacts(text);
  const vocabulary = new Map([
    ...facts.map(({ relation, row }) => [relation, places(row.length)]),
    ...Object.entries(schemas),
  ]);
  return databaseOf(integers, vocabulary, facts);
}

/** "a p b, b p c" */
export const graph = (triples) =>
  data(
    triples
      .split(",")
      .filter(Boolean)
      .map((t) => `${GRAPH}(${t.trim().split(" ")}).`)
      .join(""),
    { [GRAPH]: places(3) },
  );

export const shown = (language, bag) => rowsText(answerOf(language.name, bag));
const answer = (language, query, database) => shown(language, language.evaluate(operators(integers), query, database));

export const onGraph = (pattern, triples) => answer(sparql, parsePattern(pattern), graph(triples));
export const onFacts = (program, facts) => answer(datalog, parseProgram(program), data(facts));
export const onRelations = (expression, facts) =>
  answer(
    mra,
    parseExpression(`relation r(A, B). relation s(B). ${expression}`),
    data(facts, { r: ["A", "B"], s: ["B"] }),
  );

/** Replaces cases of one table. */
export const planting = (name, override) => (table, cases) =>
  table === name ? { ...cases, ...override(cases) } : cases;
