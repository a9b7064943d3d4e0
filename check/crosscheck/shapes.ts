/** What a known difference is, and the tests by which one recognises a shrunk case. */

import { directly } from "../../queries/evaluate/evaluate.js";
import type { Algebra, Expr, Path } from "../../queries/model/algebra.js";
import { extended, isTerm, joined, UNIT } from "../../queries/model/algebra.js";
import { callsIn, existsIn, expressionsOf, nodesOf, subexpressionsOf } from "../../queries/model/parts.js";
import { sparqlQuery } from "../../queries/model/user-query.js";
import type { Value } from "../../queries/values/value.js";
import { meaningOf } from "../../queries/values/value.js";
import type { Bag, Database } from "../../src/semantics/bag.js";
import type { Names } from "../../src/syntax/names.js";
import { common, without } from "../../src/syntax/names.js";
import { operandsOf } from "../../src/syntax/operands.js";
import type { EngineName } from "./schema.js";

export interface Shrunk {
  readonly pattern: Algebra;
  readonly database: Database<bigint>;
  readonly theirs: string;
}

export interface KnownDifference {
  readonly id: string;
  readonly engine: EngineName;
  readonly version: string;
  readonly what: string;
  readonly specification: string;
  readonly explains: (shrunk: Shrunk) => boolean;
}

export const solutions = (p: Algebra, database: Database<bigint>): Bag<bigint> => directly(sparqlQuery(p), database);

export const hides = (p: Algebra, variables: Names): boolean =>
  p.kind === "select" && common(without(p.operand.inScope, p.inScope), variables).length > 0;

/** Whether some solution of an operand leaves a variable unbound that both operands have in scope. */
export function sharesUnbound(left: Algebra, right: Algebra, database: Database<bigint>): boolean {
  const shared = common(left.inScope, right.inScope);
  return [left, right]
    .map((p) => solutions(p, database))
    .some(({ columns, entries }) =>
      entries.some(({ row }) => shared.some((x) => row[columns.indexOf(x)] === undefined)),
    );
}

export const OXIGRAPH = { engine: "oxigraph", version: "0.5.11" } as const;

export const COMUNICA = { engine: "comunica", version: "5.2.3" } as const;

const subpaths = (path: Path): Path[] => [
  path,
  ...("operand" in path ? [path.operand] : "parts" in path ? path.parts : []).flatMap(subpaths),
];

export const hasPath = (p: Algebra, test: (path: Path) => boolean): boolean =>
  nodesOf(p).some((node) => node.kind === "path" && subpaths(node.path).some(test));

export const hasCall = (p: Algebra, names: readonly string[]): boolean =>
  callsIn(p).some(({ name }) => names.includes(name));

/** The values that an expression of the node takes, on the rows that the node works on. */
export function valuesAt(node: Algebra, e: Expr, database: Database<bigint>): (Value | undefined)[] {
  const { columns, entries } = solutions(extended(operandsOf(node).reduce(joined, UNIT), "_:value", e), database);
  return entries.map(({ row }) => row[columns.indexOf("_:value")]).map((term) => term && meaningOf(term));
}

/** For each call of one of these functions, the values that each of its operands takes. */
export const operandValues = ({ pattern, database }: Shrunk, names: readonly string[]): (Value | undefined)[][][] =>
  nodesOf(pattern).flatMap((node) =>
    expressionsOf(node)
      .flatMap(subexpressionsOf)
      .flatMap((e) =>
        !isTerm(e) && e.kind === "call" && names.includes(e.name)
          ? [e.args.map((arg) => valuesAt(node, arg, database))]
          : [],
      ),
  );

/** The values that these aggregates are given. */
export const aggregatedValues = ({ pattern, database }: Shrunk, names: readonly string[]): (Value | undefined)[] =>
  nodesOf(pattern).flatMap((node) =>
    (node.kind === "group" ? node.aggregates : []).flatMap(({ name, argument }) =>
      names.includes(name) && argument !== undefined ? valuesAt(node, argument, database) : [],
    ),
  );

export const isTagged = (value: Value | undefined): boolean => value?.type === "string" && value.language !== "";

function testsTaggedString(shrunk: Shrunk): boolean {
  const conditions = nodesOf(shrunk.pattern).flatMap((node) =>
    "condition" in node && node.condition !== undefined ? valuesAt(node, node.condition, shrunk.database) : [],
  );
  return [...conditions, ...operandValues(shrunk, ["IF", "!", "&&", "||"]).flat(2)].some(isTagged);
}

export const existsPatterns = (root: Algebra): Algebra[] =>
  nodesOf(root)
    .flatMap(expressionsOf)
    .flatMap(existsIn)
    .map(({ pattern }) => pattern);

export const hasEmptyGroup = ({ pattern, database }: Shrunk): boolean =>
  nodesOf(pattern).some(
    (p) => p.kind === "group" && p.keys.length === 0 && solutions(p.operand, database).entries.length === 0,
  );

export const TAGGED_STRING = {
  what: "A string with a language tag is an error as a condition.",
  specification: "A plain literal is true unless it is empty, and may have a tag (section 17.2.2).",
  explains: testsTaggedString,
};
