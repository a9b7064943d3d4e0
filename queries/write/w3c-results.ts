/** The W3C's formats for SPARQL results. They have no multiplicities, so a solution stands once for each copy. */

import { LimitReached } from "../../engines/limit.js";
import type { AnswerRow } from "../../src/semantics/text/answer.js";
import { constant } from "../../src/syntax/constant.js";
import { lexicalForm } from "../../src/syntax/rdf-term.js";
import { grouped } from "../../src/syntax/text/numbers.js";
import type { QueryAnswer } from "../model/query-answer.js";
import { runsOf } from "../model/query-answer.js";

export const W3C_FORMATS = ["json", "csv", "tsv"] as const;

type W3cFormat = (typeof W3C_FORMATS)[number];

const MOST_SOLUTIONS = 10_000_000n;

function described(term: string): Record<string, string> {
  if (term.startsWith("<")) return { type: "uri", value: term.slice(1, -1) };
  if (term.startsWith("_:")) return { type: "bnode", value: term.slice(2) };
  const tag = term.slice(term.lastIndexOf('"') + 1);
  return {
    type: "literal",
    value: lexicalForm(constant(term)),
    ...(tag.startsWith("@") ? { "xml:lang": tag.slice(1) } : tag && { datatype: tag.slice(3, -1) }),
  };
}

const csvField = (text: string): string => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

function* pieces(answer: QueryAnswer, format: W3cFormat): Generator<string> {
  const { variables } = answer;
  const cells = ({ bindings }: AnswerRow): (string | undefined)[] =>
    variables.map((x) => (Object.hasOwn(bindings, x) ? bindings[x] : undefined));
  const line = (row: AnswerRow): string => {
    if (format === "tsv") return `${cells(row).join("\t")}\n`;
    if (format === "csv")
      return `${cells(row)
        .map((term = "") => csvField(/^[<"]/.test(term) ? (described(term).value ?? "") : term))
        .join(",")}\r\n`;
    return `\n  ${JSON.stringify(Object.fromEntries(Object.entries(row.bindings).map(([x, term]) => [x, described(term)])))}`;
  };
  if (format === "json") yield `{"head": {"vars": ${JSON.stringify(variables)}}, "results": {"bindings": [`;
  else
    yield format === "csv"
      ? `${variables.map(csvField).join(",")}\r\n`
      : `${variables.map((x) => `?${x}`).join("\t")}\n`;
  let separator = "";
  for (const row of runsOf(answer)) {
    const text = line(row);
    for (let copy = Number(row.count); copy > 0; copy--) {
      yield separator + text;
      separator = format === "json" ? "," : "";
    }
  }
  if (format === "json") yield "\n]}}\n";
}

/** The document, in pieces. */
export function w3cResults(answer: QueryAnswer, format: W3cFormat): Iterable<string> {
  // CSV and TSV have no form for ASK.
  if (answer.boolean !== undefined)
    return [format === "json" ? `{"head": {}, "boolean": ${answer.boolean}}\n` : `${answer.boolean}\n`];
  const total = answer.rows.reduce((sum, { count }) => sum + BigInt(count), 0n);
  if (total > MOST_SOLUTIONS)
    throw new LimitReached(
      `${grouped(total)} solutions pass the limit of ${grouped(MOST_SOLUTIONS)} for a format that repeats them; the table and --json count them`,
    );
  return pieces(answer, format);
}
