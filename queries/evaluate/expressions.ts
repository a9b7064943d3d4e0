/** Expressions on the rows of a bag: FILTER, BIND, and the columns that GROUP BY and ORDER BY compute. */

import type { Bag, Entry } from "../../src/semantics/bag.js";
import { bagOf } from "../../src/semantics/bag.js";
import type { Row } from "../../src/semantics/row.js";
import { reader } from "../../src/semantics/row.js";
import type { Test } from "../../src/semantics/standard-sparql.js";
import type { Mapping } from "../../src/semantics/truth.js";
import type { Variable } from "../../src/syntax/constant.js";
import { isVariable } from "../../src/syntax/constant.js";
import type { Names } from "../../src/syntax/names.js";
import { unite } from "../../src/syntax/names.js";
import { isLiteral } from "../../src/syntax/rdf-term.js";
import type { Algebra, Call, Exists, Expr } from "../model/algebra.js";
import { isTerm } from "../model/algebra.js";
import { existsIn } from "../model/parts.js";
import { applied } from "../values/functions.js";
import type { Surroundings } from "../values/signature.js";
import type { Result } from "../values/unknown.js";
import { isValue, UNKNOWN } from "../values/unknown.js";
import type { Value } from "../values/value.js";
import { booleanValue, effectiveTruth, meaningOf, termOf } from "../values/value.js";
import type { Setting } from "./setting.js";

/** The value of an expression, with the weight one where it has that value. */
type Outcome<W> = readonly [Value | undefined, W];

export class Expressions<W> {
  private readonly lists = new Map<Call, ReadonlySet<Expr> | undefined>();
  private readonly nested = new Map<Expr, Exists[]>();
  private readonly surroundings: Surroundings;
  private latestUnknown = "";

  /** `exists` is one where the pattern, under the mapping, has a solution. */
  constructor(
    private readonly setting: Setting<W>,
    resolve: Surroundings["resolve"],
    private readonly exists: (pattern: Algebra, mu: Mapping) => W,
  ) {
    const note = (name: string): void => {
      this.latestUnknown = name;
    };
    this.surroundings = { resolve, respell: setting.respell, onUnknown: setting.onUnknown && note };
  }

  /** The list of an IN or NOT IN, if it is of IRIs; these are equal only to themselves. */
  private irisOf(e: Call): ReadonlySet<Expr> | undefined {
    if (e.name !== "IN" && e.name !== "NOT IN") return undefined;
    if (!this.lists.has(e)) {
      const members = e.args.slice(1);
      const areIris = members.length > 0 && members.every((one) => isTerm(one) && !isVariable(one) && !isLiteral(one));
      this.lists.set(e, areIris ? new Set(members) : undefined);
    }
    return this.lists.get(e);
  }

  /** A value for each way in which its EXISTS can turn out. On one database there is one. */
  private outcomes(e: Expr, mu: Mapping, weight: W): Outcome<W>[] {
    const { ops, onUnknown, interrupt } = this.setting;
    const w = ops.weights;
    interrupt?.();
    const nested = this.nested.get(e) ?? existsIn(e);
    this.nested.set(e, nested);
    let cases: (readonly [readonly Exists[], W])[] = [[[], w.one]];
    for (const one of nested) {
      const found = this.exists(one.pattern, mu);
      cases = cases
        .flatMap(([holding, where]): typeof cases => [
          [[...holding, one], w.multiply(where, found)],
          [holding, w.unless(where, found)],
        ])
        .filter(([, where]) => !w.equal(where, w.zero));
    }
    return cases.map(([holding, where]) => {
      const evaluate = (part: Expr): Result => {
        if (isTerm(part)) {
          const term = isVariable(part) ? mu(part) : part;
          return term && meaningOf(term);
        }
        if (part.kind === "exists") return booleanValue(holding.includes(part));
        const iris = this.irisOf(part);
        if (iris) {
          const value = evaluate(part.args[0] ?? part);
          return isValue(value) ? booleanValue(iris.has(termOf(value)) === (part.name === "IN")) : value;
        }
        const args = part.args.map((arg) => () => evaluate(arg));
        return applied(part.name, args, this.surroundings);
      };
      const result = evaluate(e);
      if (result !== UNKNOWN) return [result, where];
      onUnknown?.(w.multiply(where, w.atLeast(weight, 1)), this.latestUnknown);
      return [undefined, where];
    });
  }

  test(condition: Expr, outer: Mapping): Test<W> {
    const w = this.setting.ops.weights;
    const holds = (row: Row, columns: Names, weight: W = w.zero): W =>
      this.outcomes(condition, (x) => row[columns.indexOf(x)] ?? outer(x), weight).reduce(
        (all, [value, where]) => (effectiveTruth(value) ? w.add(all, where) : all),
        w.zero,
      );
    const filter = ({ columns, entries }: Bag<W>): Bag<W> => ({
      columns,
      entries: entries
        .map(({ row, weight }) => ({ row, weight: w.multiply(weight, holds(row, columns, weight)) }))
        .filter(({ weight }) => !w.equal(weight, w.zero)),
    });
    return { holds, filter };
  }

  /** Extend: the new variable gets the value, or stays unbound if that is an error. */
  extend(bag: Bag<W>, variable: Variable, e: Expr, outer: Mapping): Bag<W> {
    const w = this.setting.ops.weights;
    const columns = unite(bag.columns, [variable]);
    const widen = reader(bag.columns, columns);
    const at = columns.indexOf(variable);
    const entries = bag.entries.flatMap(({ row, weight }): Entry<W>[] =>
      this.outcomes(e, (x) => row[bag.columns.indexOf(x)] ?? outer(x), weight).map(([value, where]) => ({
        row: widen(row).with(at, value && termOf(value)),
        weight: w.multiply(weight, where),
      })),
    );
    return bagOf(w, columns, entries);
  }
}
