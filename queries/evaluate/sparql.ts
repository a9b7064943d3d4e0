/** SPARQL 1.1 Query, §18.5 and §18.6, on the paper's operators. A bag may lack the column of a variable that it never binds. */

import type { Bag } from "../../src/semantics/bag.js";
import { bagOf } from "../../src/semantics/bag.js";
import { evaluatePattern, graphOf } from "../../src/semantics/sparql.js";
import { leftJoin, minus } from "../../src/semantics/standard-sparql.js";
import type { Mapping } from "../../src/semantics/truth.js";
import type { Argument } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import { places } from "../../src/syntax/names.js";
import type { TripleTerms } from "../../src/syntax/pattern.js";
import type { Algebra, Operator } from "../model/algebra.js";
import { isSliced } from "../model/algebra.js";
import { expressionsOf, flattened, mentioned, variablesIn } from "../model/parts.js";
import { speltOut } from "../model/paths.js";
import type { SparqlQuery } from "../model/user-query.js";
import { resolveIri } from "../read/data/turtle.js";
import { Closures } from "./closures.js";
import { Expressions } from "./expressions.js";
import { GraphIndex } from "./graph-index.js";
import { groupsOf } from "./groups.js";
import { alsoNeeding, joinOf, keeping, valuesIn } from "./joins.js";
import { orderColumn, sequenceOf } from "./sequence.js";
import type { Scope, Setting } from "./setting.js";
import { TOP } from "./setting.js";

const filledIn = (term: Argument, outer: Mapping): Argument => (isConstant(term) ? term : (outer(term) ?? term));

const filledTriple = ([s, p, o]: TripleTerms, outer: Mapping): TripleTerms => [
  filledIn(s, outer),
  filledIn(p, outer),
  filledIn(o, outer),
];

export class SparqlEvaluator<W> {
  private readonly graph: GraphIndex<W>;
  private readonly closures: Closures<W>;
  private readonly expressions: Expressions<W>;

  constructor(
    private readonly setting: Setting<W>,
    { ownBase, location }: SparqlQuery,
  ) {
    const w = setting.ops.weights;
    this.graph = GraphIndex.of(graphOf(setting.database));
    this.closures = new Closures(setting, this.graph, (p) => this.evaluate(p));
    const surroundings = { resolve: (address: string) => resolveIri(address, ownBase ?? location) };
    this.expressions = new Expressions(setting, surroundings, (pattern, outer) =>
      w.atLeast(this.sizeOf(this.evaluate(pattern, { ...TOP, outer, isNeeded: () => false })), 1),
    );
  }

  evaluate(p: Algebra, given: Scope = TOP): Bag<W> {
    const { ops, database, interrupt } = this.setting;
    interrupt?.();
    const { outer } = given;
    const scope = p.kind === "select" ? given : alsoNeeding(given, expressionsOf(p).flatMap(variablesIn));
    switch (p.kind) {
      case "core":
        return this.substituted(evaluatePattern(ops, p.pattern, database), outer);
      case "unit":
        return { columns: [], entries: [{ row: [], weight: ops.weights.one }] };
      case "triple": {
        const terms = filledTriple(p.terms, outer);
        return ops.match({ columns: places(3), entries: this.graph.candidates(terms, scope.wanted) }, terms);
      }
      case "path":
        return this.path(p, scope);
      case "values": {
        const entries = p.rows.map((row) => ({ row, weight: ops.weights.one }));
        return this.substituted(bagOf(ops.weights, p.inScope, entries), outer);
      }
      case "and": {
        const factors = flattened("and", p).map((pattern) => ({ pattern, size: this.guessedSize(pattern, outer) }));
        return joinOf(ops, factors, scope, (factor, inner) => this.evaluate(factor, inner));
      }
      case "union":
        return ops.sum(this.evaluate(p.left, scope), this.evaluate(p.right, scope));
      case "minus":
      case "optional": {
        const left = this.evaluate(p.left, alsoNeeding(scope, p.right.inScope));
        if (left.entries.length === 0) return left;
        const right = this.evaluate(p.right, alsoNeeding({ ...scope, wanted: valuesIn(left) }, left.columns));
        if (p.kind === "minus") return minus(ops.weights, left, right);
        const test = p.condition === undefined ? undefined : this.expressions.test(p.condition, outer);
        return keeping(ops, leftJoin(ops, left, right, test), given.isNeeded);
      }
      case "filter":
        return this.expressions.test(p.condition, outer).filter(this.evaluate(p.operand, scope));
      case "extend":
        return this.substituted(
          this.expressions.extend(this.evaluate(p.operand, scope), p.variable, p.expression, outer),
          outer,
        );
      case "group":
        return this.group(p, outer);
      case "select":
        return this.select(p, scope);
    }
  }

  private sizeOf({ entries }: Bag<W>): W {
    const w = this.setting.ops.weights;
    return entries.reduce((all, { weight }) => w.add(all, weight), w.zero);
  }

  /** The rows that are compatible with the outer row, without its variables. */
  private substituted(bag: Bag<W>, outer: Mapping): Bag<W> {
    if (bag.columns.every((x) => outer(x) === undefined)) return bag;
    const entries = bag.entries.filter(({ row }) =>
      bag.columns.every((x, i) => row[i] === undefined || row[i] === (outer(x) ?? row[i])),
    );
    return keeping(this.setting.ops, { columns: bag.columns, entries }, (x) => outer(x) === undefined);
  }

  /** A pattern with a constant at one end is likely to be small. A free path is best left until its ends are known. */
  private guessedSize(p: Algebra, outer: Mapping): number {
    if (p.kind === "triple") return this.graph.candidates(filledTriple(p.terms, outer)).length;
    if (p.kind === "values") return p.rows.length;
    const isFree = p.kind === "path" && mentioned(p).filter((x) => outer(x) === undefined).length === 2;
    return this.graph.entries.length + (isFree ? 2 : 1);
  }

  private path(p: Operator<"path">, scope: Scope): Bag<W> {
    const spelt = speltOut(p);
    if (spelt !== undefined) return this.evaluate(spelt, scope);
    if (!("operand" in p.path)) throw new TypeError("only a closure cannot be spelt out");
    return this.closures.answer(filledIn(p.subject, scope.outer), p.path, filledIn(p.object, scope.outer), scope);
  }

  private group(p: Operator<"group">, outer: Mapping): Bag<W> {
    const seesWholeRows = p.aggregates.some(({ argument, isDistinct }) => isDistinct && argument === undefined);
    const used = [...p.keys, ...expressionsOf(p).flatMap(variablesIn)];
    const isNeeded = (x: string): boolean => seesWholeRows || used.includes(x);
    const rows = p.aggregates.reduce(
      (bag, { variable, argument }) =>
        argument === undefined ? bag : this.expressions.extend(bag, variable, argument, outer),
      this.evaluate(p.operand, { ...TOP, outer, isNeeded }),
    );
    const needed = keeping(this.setting.ops, rows, (x) => seesWholeRows || p.inScope.includes(x));
    return groupsOf(this.setting, needed, p);
  }

  /** The rows before the solution modifiers: the projected columns, and one for each key of ORDER BY. */
  beforeModifiers(p: Operator<"select">, scope: Scope = TOP): Bag<W> {
    const shows = (x: string): boolean => p.inScope.includes(x);
    const outer: Mapping = (x) => (shows(x) ? scope.outer(x) : undefined);
    const wanted: Scope["wanted"] = (x) => (shows(x) && !isSliced(p) ? scope.wanted(x) : undefined);
    const keys = expressionsOf(p);
    const rows = keys.reduce(
      (bag, key, i) => this.expressions.extend(bag, orderColumn(i), key, outer),
      this.evaluate(p.operand, alsoNeeding({ outer, wanted, isNeeded: shows }, keys.flatMap(variablesIn))),
    );
    return keeping(this.setting.ops, rows, (x) => shows(x) || keys.some((_, i) => x === orderColumn(i)));
  }

  private select(p: Operator<"select">, scope: Scope): Bag<W> {
    const { ops, counting, onChoice } = this.setting;
    const w = ops.weights;
    const rows = this.beforeModifiers(isSliced(p) ? p : { ...p, order: [] }, scope);
    const { offset = 0n, limit } = p;
    if (offset > 0n || (limit !== undefined && !w.equal(w.atLeast(this.sizeOf(rows), Number(limit) + 1), w.zero))) {
      const entries = counting.cases(rows.entries).flatMap(({ entries: members, where }) => {
        const { runs, isChoice } = sequenceOf(members, rows.columns, p);
        if (onChoice && isChoice()) onChoice(where, p);
        return runs.map(({ row, weight }) => ({ row, weight: w.multiply(where, counting.of(weight)) }));
      });
      return bagOf(w, p.inScope, entries);
    }
    const { columns, entries } = ops.reshape(rows, p.inScope, p.inScope);
    if (p.duplicates === "REDUCED") for (const { weight } of entries) onChoice?.(w.atLeast(weight, 2), p);
    return {
      columns,
      entries: p.duplicates ? entries.map(({ row, weight }) => ({ row, weight: w.atLeast(weight, 1) })) : entries,
    };
  }
}
