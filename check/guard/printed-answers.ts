/** Users see an answer only through `answerOf`. So the guard holds that against a plain version, on random bags. */
import { times } from "../../engines/chance.js";
import type { Bag } from "../../src/semantics/bag.js";
import { bagOf } from "../../src/semantics/bag.js";
import { type Answer, answerOf } from "../../src/semantics/text/answer.js";
import { rowsText } from "../../src/semantics/text/show-answer.js";
import { integers } from "../../src/semantics/weights.js";
import type { LanguageName } from "../../src/syntax/enumerate/alphabet.js";
import { byText, type Names, namesOf } from "../../src/syntax/names.js";
import { toNTriples } from "../../src/syntax/rdf-term.js";
import { Dice } from "../proofs/cases/dice.js";
import { someRdfTerms, someVariables } from "../proofs/cases/vocabulary.js";

type Cells = readonly (string | undefined)[];

function byCells(a: Cells, b: Cells): number {
  const at = a.findIndex((cell, i) => cell !== b[i]);
  if (at < 0) return 0;
  return a[at] === undefined ? -1 : b[at] === undefined ? 1 : byText(a[at], b[at]);
}

function plainAnswer(language: LanguageName, { columns, entries }: Bag<bigint>, variables: Names): Answer {
  const lines = entries.map(({ row, weight }) => ({
    cells: variables
      .map((name) => row[columns.indexOf(name)])
      .map((cell) => cell && (language === "sparql" ? toNTriples(cell) : cell.text)),
    count: String(weight),
  }));
  const bound = (cells: Cells): [string, string][] =>
    variables.flatMap((name, i) => (cells[i] === undefined ? [] : [[name, cells[i]]]));
  const sorted = lines.sort((a, b) => byCells(a.cells, b.cells));
  return { variables, rows: sorted.map(({ cells, count }) => ({ bindings: Object.fromEntries(bound(cells)), count })) };
}

const inFull = (answer: Answer): string => `over (${answer.variables.join(", ")}) ${rowsText(answer)}`;

function randomAnswer(dice: Dice): Bag<bigint> {
  const columns = namesOf(dice.distinct(dice.size("arity", 0), someVariables(dice)));
  const { iris, literals } = someRdfTerms(dice);
  const entries = times(dice.size("rows", 0), () => ({
    row: columns.map(() => (dice.chance(0.15) ? undefined : dice.pick([...iris, ...literals]))),
    weight: BigInt(dice.size("copies", 1)),
  }));
  return bagOf(integers, columns, entries);
}

export interface Misprint {
  readonly before: string;
  readonly now: string;
}

const BAGS = 300;

/** The shortest answer that `answerOf` gets wrong, if there is one; with its own columns, or with a query's order of them. */
export function misprint(): Misprint | undefined {
  const found = times(BAGS, (i) => new Dice(`answer ${i}`)).flatMap((dice) => {
    const language = dice.pick(["sparql", "datalog", "mra"] as const);
    const bag = randomAnswer(dice);
    return [undefined, dice.shuffled(bag.columns)].flatMap((variables) => {
      const printed = answerOf(language, bag, variables);
      const plain = plainAnswer(language, bag, variables ?? bag.columns);
      return JSON.stringify(printed) === JSON.stringify(plain) ? [] : [{ before: inFull(plain), now: inFull(printed) }];
    });
  });
  return found.sort((a, b) => a.before.length - b.before.length)[0];
}
