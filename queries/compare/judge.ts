/** Answers a question on single databases, with exact integers. */

import { LimitReached } from "../../engines/limit.js";
import type { Bag, Database } from "../../src/semantics/bag.js";
import { databaseOf } from "../../src/semantics/bag.js";
import { integers } from "../../src/semantics/weights.js";
import type { Names } from "../../src/syntax/names.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import { exactSetting } from "../evaluate/bag-of-query.js";
import { OutOfTime } from "./clock.js";
import { withoutOpenColumns } from "./closed-columns.js";
import type { Question } from "./question.js";
import { outcomeOf, queriesOf } from "./question.js";
import { sharedVocabulary } from "./vocabulary.js";

export class Judge {
  readonly vocabulary: ReadonlyMap<string, Names>;
  /** Whether a query had a row on some database so far. */
  sawRows = false;
  private readonly narrowed: Question | undefined;

  /** A fact counts at most `mostCopies` times, if that is given. */
  constructor(
    private readonly question: Question,
    private readonly mostCopies: number | undefined,
  ) {
    this.narrowed = withoutOpenColumns(question);
    this.vocabulary = sharedVocabulary(queriesOf(question));
  }

  databaseOf(facts: readonly Fact[]): Database<bigint> {
    const most = BigInt(this.mostCopies ?? facts.length);
    const capped = ({ columns, entries }: Bag<bigint>): Bag<bigint> => ({
      columns,
      entries: entries.map(({ row, weight }) => ({ row, weight: weight > most ? most : weight })),
    });
    return new Map([...databaseOf(integers, this.vocabulary, facts)].map(([name, bag]) => [name, capped(bag)]));
  }

  /** A database on which an evaluation passes a limit shows nothing. */
  differsOn(facts: readonly Fact[], mostRows: number, interrupt: () => void = () => {}): boolean {
    try {
      interrupt();
      const setting = { ...exactSetting(this.databaseOf(facts), mostRows), interrupt };
      const { pairs, hasRows, open } = outcomeOf(this.question, setting);
      this.sawRows ||= hasRows;
      return (
        (open > 0n && pairs.length === 0 && this.narrowed ? outcomeOf(this.narrowed, setting).pairs : pairs).length > 0
      );
    } catch (thrown) {
      if (thrown instanceof LimitReached && !(thrown instanceof OutOfTime)) return false;
      throw thrown;
    }
  }
}
