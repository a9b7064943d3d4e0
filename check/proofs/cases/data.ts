/** Random databases and answers. */

import { times } from "../../../engines/chance.js";
import type { Bag, Database, Entry } from "../../../src/semantics/bag.js";
import { bagOf } from "../../../src/semantics/bag.js";
import { asDatabase } from "../../../src/semantics/sparql.js";
import { integers } from "../../../src/semantics/weights.js";
import type { Constant } from "../../../src/syntax/constant.js";
import { BOTTOM, constant } from "../../../src/syntax/constant.js";
import type { Names } from "../../../src/syntax/names.js";
import { byText, namesOf, places } from "../../../src/syntax/names.js";
import type { Dice } from "./dice.js";
import type { RdfTerms } from "./vocabulary.js";
import { someValues, someVariables } from "./vocabulary.js";

/** The first entry for each row. */
const distinctRows = (entries: readonly Entry<bigint>[]): Entry<bigint>[] =>
  entries.filter(({ row }, i) => entries.findIndex((other) => other.row.every((cell, j) => cell === row[j])) === i);

export function randomGraph(dice: Dice, { iris, literals }: RdfTerms): Database<bigint> {
  const term = (allowed: readonly Constant[]): Constant => dice.pick(dice.slips() ? [BOTTOM, ...literals] : allowed);
  const triples = times(dice.size("rows", 0, "between") + dice.size("rows", 1, "between"), () => ({
    row: [term(iris), term(iris), term([...iris, ...literals])],
    weight: dice.slips() ? 2n : 1n,
  }));
  return asDatabase({ columns: places(3), entries: distinctRows(triples) });
}

function randomBag(dice: Dice, columns: Names, values: readonly Constant[]): Bag<bigint> {
  const entries = times(dice.size("rows", dice.chance(0.2) ? 0 : 1, "between"), () => ({
    row: columns.map(() => dice.pick(values)),
    weight: BigInt(dice.size("copies", 1)),
  }));
  const short = columns.length > 0 && dice.slips() ? [{ row: columns.map(() => undefined), weight: 1n }] : [];
  return { columns, entries: [...distinctRows(entries), ...short] };
}

/** In the order of their names, which is the order in which Coq's g numbers their copies. */
export const randomTables = (
  dice: Dice,
  schemas: ReadonlyMap<string, Names>,
  values: readonly Constant[],
): Database<bigint> =>
  new Map(
    [...schemas].sort(([a], [b]) => byText(a, b)).map(([name, columns]) => [name, randomBag(dice, columns, values)]),
  );

/** An answer in Datalog or the algebra. `column` gives the name under which a variable arrives there. */
export const randomTable = (dice: Dice, column = (x: string): string => x): Bag<bigint> =>
  randomBag(dice, namesOf(dice.subset(someVariables(dice)).map(column)), [BOTTOM, ...someValues(dice)]);

/** A SPARQL answer with its marker. `spelt` gives the RDF term for a constant. */
export function randomMarkedAnswer(dice: Dice, spelt: (text: string) => string): Bag<bigint> {
  const { columns, entries } = randomTable(dice);
  const encoded = entries.map(({ row, weight }) => ({ row: row.map((c) => c && constant(spelt(c.text))), weight }));
  const marker = { row: columns.map(() => constant("<urn:bagcheck:NULL>")), weight: 1n };
  return bagOf(integers, columns, dice.shuffled([...encoded, marker]));
}
