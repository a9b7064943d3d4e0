import type { Bag, Database } from "../src/semantics/bag.js";
import { answerOf } from "../src/semantics/text/answer.js";
import { rowsText } from "../src/semantics/text/show-answer.js";
import { showDatabase } from "../src/semantics/text/show-database.js";
import type { LanguageName } from "../src/syntax/enumerate/alphabet.js";
import type { Multiplicities } from "../src/syntax/enumerate/databases.js";
import type { Divergence, Undefined } from "../src/syntax/undefined.js";
import type { Summary } from "./summary.js";
import type { Comparison } from "./world.js";

/** What an engine found for one statement, over a whole space of databases. */
export interface Decision {
  /** Of the left side's answers. */
  readonly summary: Summary;
  /** Gives a smallest database on which a row differs; if there is none, one on which the columns do. */
  readonly differsOn?: (() => Multiplicities) | undefined;
  /** The two sides have other columns, but no database shows that in a row. */
  readonly differsInNoRow?: boolean;
  /** One side has no value, on this database if the engine knows one. */
  readonly noValue?: { readonly why: Undefined | Divergence; readonly on?: Multiplicities } | undefined;
  /** From plain enumeration: on how many databases both sides had a value, and on how many the same one. */
  readonly defined?: number;
  readonly equal?: number;
}

export interface Engine {
  readonly decide: (statement: Comparison) => Decision;
}

/** The checker contradicts itself. This is a bug in bagcheck, never a verdict on the paper. */
export class EngineFault extends Error {}

/** A fault that shows on one query and one database; `answers` are the ones that were computed, by how. */
export function contradiction(
  query: string,
  language: LanguageName,
  database: Database<bigint>,
  answers: Readonly<Record<string, Bag<bigint>>>,
): EngineFault {
  const lines = [
    "two ways to compute one thing disagree",
    `query: ${query.replaceAll("\n", " ")}`,
    `database: ${showDatabase(language, database).join(" ") || "empty"}`,
    ...Object.entries(answers).map(([how, bag]) => `${how}: ${rowsText(answerOf(language, bag))}`),
  ];
  return new EngineFault(lines.join("\n"));
}
