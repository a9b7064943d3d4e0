/** The inputs of each language: a query with its database, or either alone. */
import type { Database } from "../../../src/semantics/bag.js";
import type { Language } from "../../../src/semantics/language.js";
import { datalog, mra, sparql } from "../../../src/semantics/language.js";
import { graphOf } from "../../../src/semantics/sparql.js";
import { showDatabase } from "../../../src/semantics/text/show-database.js";
import type { Expression } from "../../../src/syntax/expression.js";
import type { Pattern } from "../../../src/syntax/pattern.js";
import type { Program } from "../../../src/syntax/program.js";
import { randomExpression } from "../cases/expressions.js";
import type { Input } from "../cases/input.js";
import { randomPattern } from "../cases/patterns.js";
import { randomProgram } from "../cases/programs.js";
import { smallExpressions, smallPatterns, smallPrograms } from "../cases/small-tiers.js";
import type { Source } from "./tied.js";
import * as wire from "./wire.js";

export interface Side<Q> {
  readonly language: Language<Q>;
  readonly both: Source<Input<Q>>;
  readonly queries: Source<Input<Q>>;
  readonly databases: Source<Input<Q>>;
  /** For results. */
  readonly query: (query: Q) => string;
  readonly database: (database: Database<bigint>) => string;
  readonly answer: wire.BagWriter["table"];
}

type Generators<Q> = Pick<Source<Input<Q>>, "random" | "small">;
type DataWriter = (writer: wire.BagWriter, database: Database<bigint>) => string;

function side<Q>(language: Language<Q>, inputs: Generators<Q>, query: (query: Q) => string, data: DataWriter): Side<Q> {
  const queries: Source<Input<Q>> = {
    ...inputs,
    wire: (input) => query(input.query),
    show: (input) => language.print(input.query),
  };
  const databases: Source<Input<Q>> = {
    random: inputs.random,
    wire: (input) => data(wire.given, input.database),
    show: (input) => showDatabase(language.name, input.database).join(" ") || "the empty database",
  };
  const both: Source<Input<Q>> = {
    ...inputs,
    wire: (input) => `${queries.wire(input)} ${databases.wire(input)}`,
    show: (input) => `${queries.show(input)}\non ${databases.show(input)}`,
  };
  const answer = language.name === "sparql" ? wire.sorted.mappings : wire.sorted.table;
  return { language, both, queries, databases, query, database: (database) => data(wire.sorted, database), answer };
}

export const SPARQL: Side<Pattern> = side(
  sparql,
  { random: randomPattern, small: smallPatterns },
  wire.pattern,
  (writer, database) => writer.rows(graphOf(database)),
);

export const DATALOG: Side<Program> = side(
  datalog,
  { random: randomProgram, small: smallPrograms },
  wire.program,
  (writer, database) => writer.facts(database),
);

export const ALGEBRA: Side<Expression> = side(
  mra,
  { random: randomExpression, small: smallExpressions },
  wire.expression,
  (writer, database) => writer.relations(database),
);
