/**
 * "The result is well-formed" says nothing unless what is ill-formed gets refused. So here is one query or database
 * for each condition of §3.1, §4.1 and §5.3 on data, and each must have no value.
 */

import type { Bag, Database } from "../../semantics/bag.js";
import type { Language } from "../../semantics/language.js";
import { datalog, mra, sparql } from "../../semantics/language.js";
import { operators } from "../../semantics/operators.js";
import type { Row } from "../../semantics/row.js";
import { asDatabase } from "../../semantics/sparql.js";
import { integers } from "../../semantics/weights.js";
import { simulation } from "../../simulations/simulation.js";
import { BOTTOM, constant } from "../../syntax/constant.js";
import { places } from "../../syntax/names.js";
import { hole } from "../../syntax/pattern.js";
import { literal } from "../../syntax/rdf-term.js";
import { parseExpression, parseProgram } from "../../syntax/text/parse.js";
import { attempt, isNoResult } from "../../syntax/undefined.js";
import { each } from "../stating/domains.js";
import { law } from "../stating/law.js";
import { factsOf } from "../stating/quoted.js";
import { observing } from "../stating/statement.js";
import { ONCE } from "../stating/tiers.js";

const a = constant("a");
const text = literal("a");

/** As a simulation into the language would hand it on. */
const handedOn =
  <Q>(target: Language<Q>, database: Database<bigint>) =>
  (): unknown =>
    simulation("Definition 2.3", {
      source: target,
      target,
      f: (q) => q,
      g: (_, given) => given,
      h: (_, answer) => answer,
    }).g(integers, database);

const stored = (row: Row, weight = 1n): Database<bigint> =>
  asDatabase({ columns: places(3), entries: [{ row, weight }] });

const evaluated =
  <Q>(language: Language<Q>, query: Q, database: Database<bigint>) =>
  (): Bag<bigint> =>
    language.evaluate(operators(integers), query, database);

const OUTSIDE: Readonly<Record<string, () => unknown>> = {
  "a literal as a subject": handedOn(sparql, stored([text, a, a])),
  "⊥ as an object": handedOn(sparql, stored([a, a, BOTTOM])),
  "a triple that stands twice": handedOn(sparql, stored([a, a, a], 2n)),
  "a fact with an unbound place": handedOn(datalog, stored([a, a, undefined])),
  "a tuple that is too short": handedOn(mra, stored([a, a])),
  "a predicate with both facts and rules": evaluated(datalog, parseProgram("q(X) :- r(X). ?- q(X)."), factsOf("q(a).")),
  "a predicate with two arities": evaluated(datalog, parseProgram("?- r(X)."), factsOf("r(a, a).")),
  "a relation with other attributes": evaluated(
    mra,
    parseExpression("relation r(A). r"),
    factsOf("r(a, a).", { r: ["A", "B"] }),
  ),
  "a hole that nothing fills": evaluated(sparql, hole("P", []), new Map()),
};

export const outsideTheLanguages = law({
  name: "what is outside a language is refused",
  isAside: true,
  forAll: each(Object.entries(OUTSIDE), ([name]) => name),
  tiers: ONCE,
  states:
    () =>
    ([_, use]) => {
      const result = attempt(use);
      return observing(isNoResult(result), { outcome: isNoResult(result) ? JSON.stringify(result) : "it is accepted" });
    },
});
