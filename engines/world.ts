import type { OtherAnswers, Query, SameAnswers } from "../src/lemmas/stating/statement.js";
import { type Bag, type Database, databaseOf, differences } from "../src/semantics/bag.js";
import { answersHaveSchema } from "../src/semantics/language.js";
import type { Operators } from "../src/semantics/operators.js";
import { asStored, operators } from "../src/semantics/operators.js";
import type { Semantics } from "../src/semantics/semantics.js";
import type { Watch } from "../src/semantics/truth.js";
import { integers } from "../src/semantics/weights.js";
import type { Encoding } from "../src/simulations/simulation.js";
import type { Databases, Multiplicities } from "../src/syntax/enumerate/databases.js";
import { sameNames } from "../src/syntax/names.js";
import { attempt, isNoResult } from "../src/syntax/undefined.js";

export type Comparison = SameAnswers | OtherAnswers;

export interface Answers<W> {
  readonly left: Bag<W>;
  readonly right: Bag<W>;
}

export type Agreement = "same" | "other columns" | "other weights";

/** A database, real or symbolic, with its translations; each is made once. */
export class World<W> {
  private readonly encoded = new Map<Encoding, Database<W>>();

  readonly database: Database<W>;

  /** `decode` applies h; an engine may pass one that remembers. */
  constructor(
    readonly ops: Operators<W>,
    database: Database<W>,
    private readonly decode = (via: Encoding, answer: Bag<W>): Bag<W> => via.h(ops.weights, answer),
  ) {
    this.database = asStored(ops, database);
  }

  /** h(Eval(query, g(D))) */
  answer(query: Query, via?: Encoding): Bag<W> {
    if (via === undefined) return query.evaluate(this.ops, this.database);
    let database = this.encoded.get(via);
    if (database === undefined) {
      database = via.g(this.ops.weights, this.database);
      this.encoded.set(via, database);
    }
    return this.decode(via, query.evaluate(this.ops, database));
  }

  answers(statement: Comparison): Answers<W> {
    const via = statement.kind === "same-answers" ? statement.via : undefined;
    return { left: this.answer(statement.left), right: this.answer(statement.right, via) };
  }

  /** Whether both sides have an answer, and not the same one. */
  differs(statement: Comparison): boolean {
    const answers = attempt(() => this.answers(statement));
    return !isNoResult(answers) && this.compare(statement, answers) !== "same";
  }

  compare(statement: Comparison, { left, right }: Answers<W>): Agreement {
    if (left === right) return "same";
    if (answersHaveSchema(statement.left.language) && !sameNames(left.columns, right.columns)) return "other columns";
    return differences(this.ops.weights, left, right).length === 0 ? "same" : "other weights";
  }
}

export const worldAt = (
  space: Databases,
  database: Multiplicities,
  semantics?: Semantics,
  watch?: Watch,
): World<bigint> =>
  new World(
    operators(integers, semantics, watch),
    databaseOf(integers, space.vocabulary, space.facts, (i) => BigInt(database[i] ?? 0)),
  );
