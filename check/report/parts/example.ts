/** A finding's witness as a short example in the paper's notation. In every text here, `$…$` holds TeX. */
import type { Finding } from "../../../src/lemmas/errata/model/finding.js";
import { tex } from "../../../src/lemmas/errata/model/notation.js";
import type { Answer } from "../../../src/semantics/text/answer.js";
import { counted } from "../../../src/syntax/text/numbers.js";
import type { Results, Side, Witness } from "../../results/schema.js";
import { bagInTex, inTex, programInTex } from "./paper-notation.js";
import { sightingsOf } from "./sightings.js";

type Line = readonly [label: string, text: string];

export interface AnswerTable {
  readonly caption: string;
  /** The last column has the multiplicities. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Example {
  readonly lines: readonly Line[];
  readonly answers: readonly AnswerTable[];
}

const math = (text: string): string => `$${inTex(text)}$`;

function queryText({ language, query }: Side): string {
  // A pattern with an operator stands in brackets.
  if (language === "sparql") return math(query.replace(/^\((.*[A-Z]{3} .*)\)$/m, "$1"));
  if (language === "mra") return math(query);
  const { goal, rules } = programInTex(query);
  return rules.length === 0
    ? `$${goal}$, with no rule`
    : `$${goal}$, with ${rules.map((rule) => `$${rule}$`).join("; ")}`;
}

/** Of a relational database, only the relations that the query reads. */
function dataText({ language, query }: Side, database: readonly string[]): string {
  const relations = database.filter((line) => line.includes(" = "));
  if (relations.length === 0 && language === "sparql") return tex`$\{${database.map(inTex).join(", ")}\}$`;
  if (relations.length === 0) return `$${bagInTex(database.join(" "))}$`;
  const words = query.split(/\W+/);
  return relations
    .map((line) => line.split(" = "))
    .filter(([schema = ""]) => words.includes(schema.replace(/\(.*/, "")))
    .map(([schema = "", tuples = ""]) => `$${inTex(schema)} = ${bagInTex(tuples)}$`)
    .join(" and ");
}

function answerTable(caption: string, { variables, rows }: Answer, { language }: Side): AnswerTable {
  const cell = (value: string | undefined): string => (value === undefined ? "unbound" : math(value));
  return {
    caption,
    columns: [...variables.map((x) => math(language === "sparql" ? `?${x}` : x)), "copies"],
    rows: rows.map(({ bindings, count }) => [...variables.map((x) => cell(bindings[x])), count]),
  };
}

/** What became of the query, if that is no answer. */
function outcomeLines({ place, reason, leadIn = [], cycle }: Witness): Line[] {
  const why = reason
    ?.replace(/^the result is ill-formed: |\$/g, "")
    .replace(/and [pq]\d+ has none/, "and the operand's has none")
    .replace(/(?<= )([epqr]|\([XYZc, ]+\))(?= |$)/g, math);
  if (cycle === undefined) return place && why ? [["As printed", `By ${place} there is no result, since ${why}.`]] : [];
  const first = `After ${counted(leadIn.length, "step")}, the condition ${math(cycle[0] ?? "")} is to be reduced.`;
  return [
    [
      "To the letter",
      `${first} That calls for reducing the same condition, ${counted(cycle.length - 1, "step")} later.`,
    ],
  ];
}

/** A witness about no database has an input on each line, and values under labels. */
function valueLines({ input, evidence = {} }: Witness, names: readonly string[] = []): Line[] {
  const inputs = input.split("\n").map((text, i): Line => [names[i] ?? "Input", math(text)]);
  const values = Object.entries(evidence).map(
    ([label, value]): Line => (label.startsWith("μ(") ? ["", math(`${label} = ${value}`)] : [label, math(value)]),
  );
  return [...inputs, ...values];
}

const LONGEST_TRANSLATION = 300;

function exampleOf({ example }: Finding, witness: Witness): Example {
  const { left, right, recovered } = witness;
  if (left === undefined) return { lines: valueLines(witness, example?.inputs), answers: [] };
  const lines: Line[] = [["Query", queryText(left)]];
  if (left.database) lines.push(["Data", dataText(left, left.database)]);
  if (right?.runnable && left.runnable && right.query.length < LONGEST_TRANSLATION)
    lines.push([example?.translation ?? "Translation", queryText(right)]);
  const got = recovered ?? right?.answer;
  const [one, other] = example?.answers ?? ["By the semantics", "By the printed translation"];
  const answers = left.answer && got ? [answerTable(one, left.answer, left), answerTable(other, got, left)] : [];
  return { lines: [...lines, ...outcomeLines(witness)], answers };
}

/** One for each different input on which the finding shows. */
export function examplesOf(results: Results, finding: Finding): Example[] {
  const witnesses = sightingsOf(results, finding).flatMap(({ result }) => result.witness ?? []);
  const isNew = ({ input }: Witness, i: number): boolean => witnesses.findIndex((other) => other.input === input) === i;
  return witnesses.filter(isNew).map((witness) => exampleOf(finding, witness));
}
