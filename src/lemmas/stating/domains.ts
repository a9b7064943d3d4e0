/** What a law can quantify over. */

import { datalog, mra, sparql } from "../../semantics/language.js";
import type { LanguageName } from "../../syntax/enumerate/alphabet.js";
import { alphabet } from "../../syntax/enumerate/alphabet.js";
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import { type Databases, factBases, graphs, relationalDatabases } from "../../syntax/enumerate/databases.js";
import { expressions as expressionLayers } from "../../syntax/enumerate/expressions.js";
import { conditions as conditionLayers, selections } from "../../syntax/enumerate/formulas.js";
import { patterns as patternLayers } from "../../syntax/enumerate/patterns.js";
import { programs as programLayers } from "../../syntax/enumerate/programs.js";
import { type Layers, layeredProduct, listed } from "../../syntax/enumerate/space.js";
import {
  readCondition,
  readExpression,
  readPattern,
  readProgram,
  type Symmetry,
} from "../../syntax/enumerate/symmetry.js";
import type { Expression } from "../../syntax/expression.js";
import { subexpressions } from "../../syntax/expression.js";
import type { Condition, Selection } from "../../syntax/formula.js";
import type { Memory } from "../../syntax/memory.js";
import type { Pattern } from "../../syntax/pattern.js";
import { subpatterns } from "../../syntax/pattern.js";
import type { Program } from "../../syntax/program.js";
import {
  printCondition,
  printProgram,
  printSelection,
  showExpressionWith,
  showPatternWith,
} from "../../syntax/text/print.js";
import { conditionFeatures, expressionFeatures, type Note, patternFeatures, programFeatures } from "./features.js";
import {
  conditionRestrictions,
  expressionRestrictions,
  fixedRestrictions,
  patternRestrictions,
  programRestrictions,
} from "./restrictions.js";
import type { Query } from "./statement.js";
import { query } from "./statement.js";

export interface Domain<I> {
  readonly language?: LanguageName;
  /** The inputs are a fixed list, such as the paper's own cases, and are not searched for. */
  readonly isListed?: boolean | undefined;
  readonly layers: (bounds: Bounds) => Layers<I>;
  /** A search remembers the `texts` of operands. */
  readonly show: (input: I, texts?: Memory<string>) => string;
  /** The databases that statements about such an input range over. */
  readonly databases?: ((bounds: Bounds) => Databases) | undefined;
  /** What its spaces leave out, besides what lies beyond the bounds. */
  readonly restrictions?: ((bounds: Bounds) => readonly string[]) | undefined;
  /** Names the operators and awkward features of an input, for the coverage figures. */
  readonly features?: (input: I, note: Note, noted?: Memory<void>) => void;
  /** The input as a query, if it is one. */
  readonly query?: ((input: I) => Query) | undefined;
  /** The parts of an input that are inputs themselves, innermost first. */
  readonly parts?: ((input: I) => readonly I[]) | undefined;
  /** Presents the names in an input. Only a domain that is closed under renaming has this. */
  readonly names?: ((input: I, symmetry: Symmetry) => void) | undefined;
}

export const patterns: Domain<Pattern> = {
  language: "sparql",
  layers: (bounds) => patternLayers(bounds),
  show: showPatternWith,
  query: (p) => query(sparql, p),
  databases: graphs,
  restrictions: patternRestrictions,
  features: patternFeatures,
  parts: (p) => [...subpatterns(p)].reverse(),
  names: readPattern,
};

export const conditions: Domain<Condition> = {
  language: "sparql",
  layers: conditionLayers,
  show: printCondition,
  restrictions: conditionRestrictions,
  features: conditionFeatures,
  names: readCondition,
};

/** Each derived predicate asked for with the variables of its own head, and then the query itself. */
const subqueries = (query: Program): Program[] => [
  ...query.rules.map(({ head }) => ({ goal: head, rules: query.rules })),
  query,
];

export const programs: Domain<Program> = {
  language: "datalog",
  layers: programLayers,
  show: printProgram,
  query: (q) => query(datalog, q),
  databases: factBases,
  restrictions: programRestrictions,
  features: programFeatures,
  parts: subqueries,
  names: readProgram,
};

export const expressions: Domain<Expression> = {
  language: "mra",
  layers: (bounds) => expressionLayers(bounds),
  show: showExpressionWith,
  query: (e) => query(mra, e),
  databases: relationalDatabases,
  restrictions: expressionRestrictions,
  features: expressionFeatures,
  parts: (e) => [...subexpressions(e)].reverse(),
  names: readExpression,
};

/** Selection formulas over the attributes and constants of the algebra. */
export const selectionFormulas: Domain<Selection> = {
  language: "mra",
  layers(bounds) {
    const { variables, constants } = alphabet("mra", bounds);
    return selections([...variables, ...constants], bounds.connectives ?? 0);
  },
  show: printSelection,
  features: conditionFeatures,
};

/** A fixed list, such as the rows of a table. */
export const each = <I>(items: readonly I[], show: (item: I) => string): Domain<I> => ({
  isListed: true,
  layers: () => [listed(items)],
  show: (item) => show(item),
});

/** Pairs. Each part is within the bounds, and the bound `size` limits the two together. */
export function both<A, B>(as: Domain<A>, bs: Domain<B>): Domain<readonly [A, B]> {
  const readA = as.names;
  const readB = bs.names;
  return {
    ...as,
    isListed: as.isListed && bs.isListed,
    layers: (bounds) => layeredProduct(as.layers(bounds), bs.layers(bounds), (a, b) => [a, b] as const),
    show: ([a, b]) => `${as.show(a)}\n${bs.show(b)}`,
    databases: as.databases ?? bs.databases,
    restrictions: (bounds) => [...new Set([as, bs].flatMap((part) => part.restrictions?.(bounds) ?? []))],
    query: undefined,
    parts: as.parts && (([a, b]) => (as.parts?.(a) ?? []).map((part) => [part, b] as const)),
    features([a, b], note) {
      as.features?.(a, note);
      bs.features?.(b, note);
    },
    names:
      readA &&
      readB &&
      (([a, b], symmetry) => {
        readA(a, symmetry);
        readB(b, symmetry);
      }),
  };
}

/** The same domain with some bounds fixed: `within(patterns, { connectives: 0 })` has atomic filters only. */
export const within = <I>(domain: Domain<I>, fixed: Bounds): Domain<I> => ({
  ...domain,
  layers: (bounds) => domain.layers({ ...bounds, ...fixed }),
  restrictions: (bounds) => [...(domain.restrictions?.(bounds) ?? []), ...fixedRestrictions(bounds, fixed)],
});
