/**
 * Where an engine departs from SPARQL 1.1 Query. Each entry recognises the shrunk case by its shape, and holds for
 * one version; so any other difference, or one of these in another version, is reported as new.
 */

import { directly } from "../../queries/evaluate/evaluate.js";
import type { Algebra } from "../../queries/model/algebra.js";
import { variablesIn } from "../../queries/model/parts.js";
import { sparqlQuery } from "../../queries/model/user-query.js";
import type { Bag, Database } from "../../src/semantics/bag.js";
import type { Names } from "../../src/syntax/names.js";
import { common, without } from "../../src/syntax/names.js";
import type { EngineName } from "./schema.js";

interface Shrunk {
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

const solutions = (p: Algebra, database: Database<bigint>): Bag<bigint> => directly(sparqlQuery(p), database);

const hides = (p: Algebra, variables: Names): boolean =>
  p.kind === "select" && common(without(p.operand.inScope, p.inScope), variables).length > 0;

/** Whether some solution of an operand leaves a variable unbound that both operands have in scope. */
function sharesUnbound(left: Algebra, right: Algebra, database: Database<bigint>): boolean {
  const shared = common(left.inScope, right.inScope);
  return [left, right]
    .map((p) => solutions(p, database))
    .some(({ columns, entries }) =>
      entries.some(({ row }) => shared.some((x) => row[columns.indexOf(x)] === undefined)),
    );
}

const OXIGRAPH = { engine: "oxigraph", version: "0.5.11" } as const;
const COMUNICA = { engine: "comunica", version: "5.2.3" } as const;

const PROJECTED_ONLY = "Only the variables that a subquery projects are visible outside it (sections 12 and 18.2.1).";

export const KNOWN_DIFFERENCES: readonly KnownDifference[] = [
  {
    ...OXIGRAPH,
    id: "nested-filter-joins-the-optional",
    what: "In OPTIONAL { { … FILTER … } } the filter sees the variables to the left of the OPTIONAL.",
    specification:
      "Only a filter of the OPTIONAL's own group becomes the condition of the LeftJoin; groups are simplified after that step (sections 18.2.2.6 and 18.2.2.8).",
    explains: ({ pattern: p }) =>
      p.kind === "optional" &&
      p.right.kind === "filter" &&
      common(variablesIn(p.right.condition), p.left.inScope).length > 0,
  },
  {
    ...OXIGRAPH,
    id: "filter-sees-into-a-subquery",
    what: "A filter sees a variable that the subquery under it does not project.",
    specification: `${PROJECTED_ONLY} Outside, the variable is unbound.`,
    explains: ({ pattern: p }) =>
      p.kind === "filter"
        ? hides(p.operand, variablesIn(p.condition))
        : p.kind === "optional" && p.condition !== undefined && hides(p.right, variablesIn(p.condition)),
  },
  {
    ...COMUNICA,
    id: "optional-with-a-filter-is-refused",
    what: "An OPTIONAL that has a filter, and under it another filter or a MINUS, ends with an error. This is the lite engine.",
    specification: "The query is legal, and LeftJoin gives it an answer (section 18.5).",
    explains: ({ pattern: p, theirs }) =>
      p.kind === "optional" && p.condition !== undefined && theirs.startsWith("error: RDF joining failed"),
  },
  {
    ...COMUNICA,
    id: "minus-of-an-empty-union",
    what: "If no branch of a UNION to the right of MINUS matches anything, the whole answer is empty.",
    specification: "Minus removes a solution only if the right side has a compatible one (section 18.5).",
    explains: ({ pattern: p, database }) =>
      p.kind === "minus" && p.right.kind === "union" && solutions(p.right, database).entries.length === 0,
  },
  {
    ...COMUNICA,
    id: "minus-with-unbound-variables",
    what: "MINUS removes a solution that shares no bound variable with the solution to its right.",
    specification: "Minus keeps a solution whose domain is disjoint from that of the other (section 18.5).",
    explains: ({ pattern: p, database }) => p.kind === "minus" && sharesUnbound(p.left, p.right, database),
  },
  {
    ...COMUNICA,
    id: "optional-binds-inside-a-subquery",
    what: "A solution to the left of OPTIONAL constrains a variable that the subquery to its right does not project.",
    specification: `${PROJECTED_ONLY} The two variables only have the same name.`,
    explains: ({ pattern: p }) => p.kind === "optional" && hides(p.right, p.left.inScope),
  },
  {
    ...COMUNICA,
    id: "optional-with-unbound-variables",
    what: "OPTIONAL misses partners if one side leaves a shared variable unbound.",
    specification: "Two solutions are compatible if they agree wherever both are bound (section 18.3).",
    explains: ({ pattern: p, database }) => p.kind === "optional" && sharesUnbound(p.left, p.right, database),
  },
];
