/**
 * Single inputs near the sizes that `eval` accepts, far past any search and past the tie. Each answer is known in
 * closed form. They catch a cap, a loss of precision, or two values taken for one.
 */

import { times } from "../../../engines/chance.js";
import { each } from "../../../src/lemmas/stating/domains.js";
import type { Law } from "../../../src/lemmas/stating/law.js";
import { law } from "../../../src/lemmas/stating/law.js";
import type { Statement } from "../../../src/lemmas/stating/statement.js";
import { observing } from "../../../src/lemmas/stating/statement.js";
import { ONCE } from "../../../src/lemmas/stating/tiers.js";
import type { Bag, Database } from "../../../src/semantics/bag.js";
import type { Language } from "../../../src/semantics/language.js";
import { operators } from "../../../src/semantics/operators.js";
import { answerOf } from "../../../src/semantics/text/answer.js";
import { integers } from "../../../src/semantics/weights.js";
import { chain } from "../../../src/simulations/builders.js";
import type { Reading } from "../../../src/simulations/reading.js";
import type { Simulation } from "../../../src/simulations/simulation.js";
import { constant } from "../../../src/syntax/constant.js";
import type { LanguageName } from "../../../src/syntax/enumerate/alphabet.js";
import type { Names } from "../../../src/syntax/names.js";
import { isBareName } from "../../../src/syntax/rdf-term.js";

export const MANY_ROWS = 10_100;
export const MANY_PARTS = 300;
export const MANY_COLUMNS = 70;

export const OPERAND = "operand";

/** Three to this power is odd, and past 2^64. */
export const FACTORS = 41;

/** Its cells as texts, in the order of the columns, and its multiplicity. */
export type TextRow = readonly [cells: readonly (string | undefined)[], copies?: bigint];

export interface Instance<Q> {
  readonly query: Q;
  readonly database: Database<bigint>;
  readonly answer: readonly TextRow[];
}

export interface LargeCase<Q> {
  readonly name: string;
  readonly make: () => Instance<Q>;
  /** The languages into which it has no translation, or one that is too costly. */
  readonly notInto?: readonly LanguageName[];
}

export const bagWith = (columns: Names, rows: readonly TextRow[]): Bag<bigint> => ({
  columns,
  entries: rows.map(([cells, weight = 1n]) => ({
    row: cells.map((text) => (text === undefined ? text : constant(text))),
    weight,
  })),
});

/** Tables that all have these columns. */
export const tablesWith = (columns: Names, tables: Readonly<Record<string, readonly TextRow[]>>): Database<bigint> =>
  new Map(Object.entries(tables).map(([name, rows]) => [name, bagWith(columns, rows)]));

/** The rows that a large difference takes away: all but one in 101. */
export const isDenied = (i: number): boolean => i % 101 !== 100;

/** Texts that a careless key, hash or encoding would take for the same. */
export function nearlyEqualTexts(): string[] {
  const long = "x".repeat(5_000);
  const endings = ["a", "b"].flatMap((mark) => [mark + long, long + mark + long, long + mark]);
  return [
    ...endings,
    "Jos\u00e9",
    "Jose\u0301",
    "Jose",
    "jose",
    "Jose ",
    " Jose",
    "1",
    "01",
    "1.0",
    "a b",
    "a%20b",
    "a+b",
    "a_b",
    "a",
    "a_",
  ];
}

/** Names whose lexicographical order is their own, and names whose order is not. */
export const padded = (prefix: string, count: number): string[] =>
  times(count, (i) => prefix + String(i).padStart(3, "0"));
export const unpadded = (prefix: string, count: number): string[] => times(count, (i) => prefix + i);

/** The first half grouped from the left, and the second from the right. */
export function fromBothSides<T>(items: readonly T[], operator: (left: T, right: T) => T): T {
  const half = items.length / 2;
  const fromTheRight = items.slice(half).reduceRight((right, left) => operator(left, right));
  return operator(chain(items.slice(0, half), operator), fromTheRight);
}

const CHARACTERS_SHOWN = 200;
const lineOf = ([cells, copies = 1n]: TextRow): string => `${JSON.stringify(cells)} ×${copies}`;

/** What is wrong with the answer as users get it, if anything. */
function discrepancy(language: LanguageName, expected: readonly TextRow[], bag: Bag<bigint>): string | undefined {
  const spelt = (text: string | undefined): string | undefined =>
    language === "sparql" && text !== undefined && isBareName(text) ? `<http://example.org/${text}>` : text;
  const wanted = new Set(expected.map(([cells, copies]) => lineOf([cells.map(spelt), copies ?? 1n])));
  const { variables, rows } = answerOf(language, bag);
  const lines = rows.map(({ bindings, count }) => lineOf([variables.map((x) => bindings[x]), BigInt(count)]));
  const extra = lines.find((line) => !wanted.delete(line));
  const [lost] = wanted;
  return (extra === undefined ? lost && `it lacks ${lost}` : `it has ${extra}`)?.slice(0, CHARACTERS_SHOWN);
}

export const ops = operators(integers);

/** Both the direct answer and the one by way of `translated`, if there is one, are the known one. */
export function answersAsKnown<Q>(
  language: Language<Q>,
  { query, database, answer }: Instance<Q>,
  translated: ((query: Q, database: Database<bigint>) => Bag<bigint>) | undefined,
): Statement {
  // Wrong code can outgrow an array or the stack on these inputs, and that is a failure too.
  const judged = (evaluate: () => Bag<bigint>): string | undefined => {
    try {
      return discrepancy(language.name, answer, evaluate());
    } catch (thrown) {
      if (thrown instanceof RangeError) return thrown.message;
      throw thrown;
    }
  };
  const direct = judged(() => language.evaluate(ops, query, database));
  const indirect = translated && judged(() => translated(query, database));
  return observing(answer.length > 0 && direct === undefined && indirect === undefined, {
    "rows expected": String(answer.length),
    "direct answer": direct ?? "right",
    ...(translated && { "translated answer": indirect ?? "right" }),
  });
}

export const onLargeCases = <S, T>(
  triple: (reading: Reading) => Simulation<S, T>,
  cases: readonly LargeCase<S>[],
): Law =>
  law({
    name: "large inputs with a known answer",
    forAll: each(cases, ({ name }) => name),
    tiers: ONCE,
    isPastTheSearch: true,
    hasKnownAnswers: true,
    states(reading) {
      const { source, target, f, g, h } = triple(reading);
      // A stored operand stands beside what g makes, as when `eval --via` meets the empty group.
      const operands = (database: Database<bigint>): Database<bigint> =>
        new Map([...database].filter(([name]) => name === OPERAND));
      const translated = (query: S, database: Database<bigint>): Bag<bigint> =>
        h(integers, target.evaluate(ops, f(query), new Map([...g(integers, database), ...operands(database)])));
      return ({ make, notInto = [] }) =>
        answersAsKnown(source, make(), notInto.includes(target.name) ? undefined : translated);
    },
  });
