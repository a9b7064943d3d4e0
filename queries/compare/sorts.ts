/**
 * Which places of a database two queries ever compare with each other, by a shared variable or an equality. Such places
 * form a sort. Renaming the values of one sort, its constants apart, only renames them in the answers.
 */

import { REPAIRED } from "../../src/simulations/reading.js";
import type { Argument, Constant } from "../../src/syntax/constant.js";
import { isConstant, isVariable } from "../../src/syntax/constant.js";
import { subexpressions } from "../../src/syntax/expression.js";
import type { Condition } from "../../src/syntax/formula.js";
import { atomsOf } from "../../src/syntax/formula.js";
import type { Pattern, TripleTerms } from "../../src/syntax/pattern.js";
import { subpatterns } from "../../src/syntax/pattern.js";
import type { Algebra } from "../model/algebra.js";
import { nodesOf } from "../model/parts.js";
import type { UserQuery } from "../model/user-query.js";
import { lowered } from "../routes/lower.js";

class Sorts {
  private readonly parents = new Map<string, string>();
  private readonly compared: [string, Constant][] = [];

  sortOf(place: string): string {
    let root = place;
    for (let up = this.parents.get(root); up !== undefined; up = this.parents.get(root)) root = up;
    return root;
  }

  /** The term stands at the place. A variable is a place too, within its `scope`. */
  note(place: string, term: Argument, scope = ""): void {
    if (isConstant(term)) this.compared.push([place, term]);
    else if (this.sortOf(place) !== this.sortOf(`${scope}?${term}`))
      this.parents.set(this.sortOf(`${scope}?${term}`), this.sortOf(place));
  }

  noteCondition(phi: Condition): void {
    for (const atom of atomsOf(phi)) {
      if (atom.kind === "equal" && isVariable(atom.left)) this.note(`?${atom.left}`, atom.right);
      else if (atom.kind === "equal" && isVariable(atom.right)) this.note(`?${atom.right}`, atom.left);
    }
  }

  constantsAt(place: string): Constant[] {
    const sort = this.sortOf(place);
    return [...new Set(this.compared.flatMap(([other, c]) => (this.sortOf(other) === sort ? [c] : [])))];
  }

  get constants(): number {
    return new Set(this.compared.map(([, c]) => c)).size;
  }
}

export const placeOf = (relation: string, index: number): string => JSON.stringify([relation, index]);

const partsOf = (root: Algebra): (Algebra | Pattern)[] =>
  nodesOf(root).flatMap((p): (Algebra | Pattern)[] => (p.kind === "core" ? [...subpatterns(p.pattern)] : [p]));

/** The places of a triple pattern. Each predicate has places of its own, unless some predicate is a variable. */
export interface PlacedTriple {
  readonly terms: TripleTerms;
  readonly places: readonly string[];
}

export function sortsOf(queries: readonly UserQuery[]): { sorts: Sorts; triples: PlacedTriple[] } {
  const sorts = new Sorts();
  const parts = queries.flatMap((q) => (q.language === "sparql" ? partsOf(q.pattern) : []));
  const patterns = parts.flatMap((p) => (p.kind === "triple" ? [p.terms] : []));
  const isOpen = patterns.some(([, p]) => isVariable(p));
  const triples = patterns.map((terms) => ({
    terms,
    places: terms.map((_, i) => placeOf(isOpen || isVariable(terms[1]) ? "" : terms[1].text, i)),
  }));
  for (const { terms, places } of triples) for (const [i, term] of terms.entries()) sorts.note(places[i] ?? "", term);
  for (const q of queries) {
    if (q.language !== "sparql") continue;
    for (const p of subpatterns(lowered(q.pattern, REPAIRED)))
      if (p.kind === "filter") sorts.noteCondition(p.condition);
  }
  for (const [n, q] of queries.entries()) {
    if (q.language === "datalog") {
      // The goals' variables name the columns of both answers; those of a rule are its own.
      const scopes = [
        ["", [q.program.goal]] as const,
        ...q.program.rules.map(({ head, body }, r) => [`${n}.${r}`, [head, ...body]] as const),
      ];
      for (const [scope, atoms] of scopes) {
        for (const { predicate, terms } of atoms)
          for (const [i, term] of terms.entries()) sorts.note(placeOf(predicate, i), term, scope);
      }
    }
    for (const e of q.language === "mra" ? subexpressions(q.expression) : []) {
      if (e.kind === "relation")
        for (const [i, attribute] of e.attributes.entries()) sorts.note(placeOf(e.name, i), attribute);
      if (e.kind === "select") sorts.noteCondition(e.formula);
      if (e.kind === "rename") sorts.note(`?${e.from}`, e.to);
    }
  }
  return { sorts, triples };
}
