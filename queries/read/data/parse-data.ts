import type { Bag, Database } from "../../../src/semantics/bag.js";
import { databaseOf } from "../../../src/semantics/bag.js";
import { integers } from "../../../src/semantics/weights.js";
import { places } from "../../../src/syntax/names.js";
import { definitions } from "../../../src/syntax/program.js";
import { InputError } from "../../../src/syntax/text/input-error.js";
import type { Fact } from "../../../src/syntax/text/parse.js";
import { parseFacts } from "../../../src/syntax/text/parse.js";
import type { UserQuery } from "../../model/user-query.js";
import { faultAt, vocabularyOf } from "../../model/user-query.js";
import type { Warn } from "../../model/warn.js";
import { parseRelation } from "./csv.js";
import { parseGraph } from "./turtle.js";

/** The facts, and an empty relation for each predicate that the query reads and they lack. */
export function factsFor(q: UserQuery & { language: "datalog" }, facts: readonly Fact[], warn: Warn): Database<bigint> {
  const stored = new Map(facts.map(({ relation, row }) => [relation, places(row.length)]));
  for (const name of definitions(q.program.rules).keys()) {
    if (stored.has(name))
      throw faultAt(
        q,
        name,
        `${name} is the head of a rule here, and has facts in the data; it may be only one of the two`,
      );
  }
  for (const [name, columns] of vocabularyOf(q)) {
    const arity = stored.get(name)?.length;
    if (arity === undefined)
      warn(faultAt(q, name, `warning: the data has no fact for ${name}, so it is empty`).message);
    else if (arity !== columns.length)
      throw faultAt(q, name, `${name} has arity ${columns.length} here and arity ${arity} in the data`);
    stored.set(name, columns);
  }
  return databaseOf(integers, stored, facts);
}

/** Turtle for SPARQL, facts for Datalog, and for the algebra the CSV text of each relation by its name. */
export function parseData(
  q: UserQuery,
  data: string | Readonly<Record<string, string>>,
  base?: string,
): Database<bigint> {
  if ((q.language === "mra") === (typeof data === "string"))
    throw new InputError(
      q.language === "mra" ? "the data must be an object with a CSV text for each relation" : "the data must be a text",
    );
  if (typeof data === "string")
    return q.language === "datalog" ? factsFor(q, parseFacts(data), () => {}) : parseGraph(data, base);
  const texts = new Map(Object.entries(data));
  return new Map(
    [...vocabularyOf(q)].map(([name, attributes]): [string, Bag<bigint>] => {
      const text = texts.get(name);
      if (text === undefined) throw faultAt(q, name, `the relation ${name} is missing`);
      return [name, parseRelation(text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n"), attributes)];
    }),
  );
}
