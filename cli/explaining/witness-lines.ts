/** A witness in two or three lines. `--verbose` prints it whole. */
import type { Witness } from "../../check/results/schema.js";
import type { Answer } from "../../src/semantics/text/answer.js";
import { rowsText } from "../../src/semantics/text/show-answer.js";
import { flat, shortened, WIDTH } from "./lines.js";

const MOST_VALUES = 4;

/** Without the declarations before it. */
const queryText = (query: string): string => flat(query.replace(/^(PREFIX|relation) .*\n/gm, ""));

function answerText(answer: Answer, other: Answer, { reason }: Witness): string {
  const columnsMatter = reason !== undefined && String(answer.variables) !== String(other.variables);
  return shortened(rowsText(answer), WIDTH / 2) + (columnsMatter ? ` over (${answer.variables.join(", ")})` : "");
}

/** On one line if they fit. */
const packed = (first: string, second: string): string[] =>
  first.length + second.length + 2 <= WIDTH ? [`${first}  ${second}`] : [first, second];

/** Two long texts that are compared, from shortly before where they differ. */
function fromTheDifference(evidence: Readonly<Record<string, string>>): Readonly<Record<string, string>> {
  const { printed, computed } = evidence;
  if (printed === undefined || computed === undefined || Math.max(printed.length, computed.length) < WIDTH - 10)
    return evidence;
  const same = printed.split("").findIndex((character, i) => character !== computed[i]);
  const start = printed.lastIndexOf(" ", (same < 0 ? printed.length : same) - WIDTH / 4);
  return start <= 0 ? evidence : { printed: `…${printed.slice(start)}`, computed: `…${computed.slice(start)}` };
}

function linesOf(witness: Witness): string[] {
  const { input, left, right, recovered, place, reason, evidence = {} } = witness;
  const database = left?.database && `on ${left.database.join(" ") || "the empty database"}`;
  const subject = database ? packed(flat(input), database) : [flat(input)];
  const got = recovered ?? right?.answer;
  if (!left?.answer || !right || !got) {
    const values = Object.entries(fromTheDifference(evidence))
      .slice(0, MOST_VALUES)
      .map(([name, value]) => `${name}: ${flat(value)}`);
    const why = reason === undefined ? [] : [place ? `${place}: ${reason}` : reason];
    const together = values.join("; ");
    return [...subject, ...why, ...(together.length > WIDTH || values.length === 0 ? values : [together])];
  }
  const one = answerText(left.answer, got, witness);
  const two = answerText(got, left.answer, witness);
  if (recovered) return [...subject, ...packed(`directly: ${one}`, `translated: ${two}`)];
  const side = (query: string, answer: string): string =>
    `${shortened(queryText(query), Math.max(WIDTH / 3, WIDTH - answer.length - 8))}  gives ${answer}`;
  return [`${database}:`, side(left.query, one), side(right.query, two)];
}

export const briefWitness = (witness: Witness): string[] => linesOf(witness).map((line) => shortened(line, WIDTH));
