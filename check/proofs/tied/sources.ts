/** The inputs of each language: a query with its database, or either alone. */
import { type Domain, expressions, patterns, programs } from "../../../src/lemmas/stating/domains.js";
import { CONSTRUCTORS } from "../../../src/lemmas/stating/features.js";
import type { Bag, Database } from "../../../src/semantics/bag.js";
import type { Language } from "../../../src/semantics/language.js";
import { answersHaveSchema, datalog, mra, sparql } from "../../../src/semantics/language.js";
import { graphOf } from "../../../src/semantics/sparql.js";
import { answerOf } from "../../../src/semantics/text/answer.js";
import { rowsText } from "../../../src/semantics/text/show-answer.js";
import { showDatabase } from "../../../src/semantics/text/show-database.js";
import type { LanguageName } from "../../../src/syntax/enumerate/alphabet.js";
import type { Expression } from "../../../src/syntax/expression.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import type { Program } from "../../../src/syntax/program.js";
import { randomExpression } from "../cases/expressions.js";
import type { Input } from "../cases/input.js";
import { randomPattern } from "../cases/patterns.js";
import { randomProgram } from "../cases/programs.js";
import { smallExpressions, smallPatterns, smallPrograms } from "../cases/small-tiers.js";
import type { Source, Written } from "./tied.js";
import * as wire from "./wire.js";

export interface Side<Q> {
  readonly language: Language<Q>;
  readonly both: Source<Input<Q>>;
  readonly queries: Source<Input<Q>>;
  readonly databases: Source<Input<Q>>;
  /** For results. */
  readonly query: (query: Q) => Written;
  readonly database: (database: Database<bigint>) => Written;
  readonly answer: (bag: Bag<bigint>) => Written;
}

type Generators<Q> = Pick<Source<Input<Q>>, "random" | "small"> & { readonly domain: Domain<Q> };
type DataWriter = (writer: wire.BagWriter, database: Database<bigint>) => string;

export function showAnswer(language: LanguageName, bag: Bag<bigint>): string {
  const rows = rowsText(answerOf(language, bag));
  return bag.entries.length === 0 && answersHaveSchema(language) ? `${rows} over (${bag.columns.join(", ")})` : rows;
}

export const asList = (parts: readonly Written[]): Written => ({
  wire: wire.list(...parts.map((part) => part.wire)),
  show: () => parts.map((part) => part.show()).join("\n"),
});

function side<Q>(
  language: Language<Q>,
  { domain, ...inputs }: Generators<Q>,
  query: (query: Q) => string,
  data: DataWriter,
): Side<Q> {
  const showData = (database: Database<bigint>): string =>
    showDatabase(language.name, database).join(" ") || "the empty database";
  const queries: Source<Input<Q>> = {
    ...inputs,
    wire: (input) => query(input.query),
    show: (input) => domain.show(input.query),
    syntax: { constructors: CONSTRUCTORS[language.name], note: (input, note) => domain.features?.(input.query, note) },
  };
  const databases: Source<Input<Q>> = {
    random: inputs.random,
    wire: (input) => data(wire.given, input.database),
    show: (input) => showData(input.database),
  };
  const both: Source<Input<Q>> = {
    ...queries,
    wire: (input) => `${queries.wire(input)} ${databases.wire(input)}`,
    show: (input) => `${queries.show(input)}\non ${databases.show(input)}`,
  };
  const answer = language.name === "sparql" ? wire.sorted.mappings : wire.sorted.table;
  return {
    language,
    both,
    queries,
    databases,
    query: (q) => ({ wire: query(q), show: () => domain.show(q) }),
    database: (database) => ({ wire: data(wire.sorted, database), show: () => showData(database) }),
    answer: (bag) => ({ wire: answer(bag), show: () => showAnswer(language.name, bag) }),
  };
}

export const SPARQL: Side<Pattern> = side(
  sparql,
  { random: randomPattern, small: smallPatterns, domain: patterns },
  wire.pattern,
  (writer, database) => writer.rows(graphOf(database)),
);

export const DATALOG: Side<Program> = side(
  datalog,
  { random: randomProgram, small: smallPrograms, domain: programs },
  wire.program,
  (writer, database) => writer.facts(database),
);

export const ALGEBRA: Side<Expression> = side(
  mra,
  { random: randomExpression, small: smallExpressions, domain: expressions },
  wire.expression,
  (writer, database) => writer.relations(database),
);
