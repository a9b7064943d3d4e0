/** Finds the stored triples that can match a pattern. Each index is built when it is first needed. */

import type { Bag, Entry } from "../../src/semantics/bag.js";
import type { Constant } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import type { TripleTerms } from "../../src/syntax/pattern.js";
import type { Scope } from "./setting.js";

/** So few triples are quicker to scan than to index. */
const FEW = 16;
const [SUBJECT, PREDICATE, OBJECT] = [0, 1, 2];

export class GraphIndex<W> {
  private readonly byPlace: Map<Constant | undefined, GraphIndex<W>>[] = [];
  private scans = 0;

  constructor(readonly entries: Entry<W>[] = []) {}

  static of<W>(graph: Bag<W>): GraphIndex<W> {
    return new GraphIndex([...graph.entries]);
  }

  private index(place: number): Map<Constant | undefined, GraphIndex<W>> {
    let index = this.byPlace[place];
    if (index === undefined) {
      index = new Map();
      for (const entry of this.entries) {
        const part = index.get(entry.row[place]);
        if (part === undefined) index.set(entry.row[place], new GraphIndex([entry]));
        else part.entries.push(entry);
      }
      this.byPlace[place] = index;
    }
    return index;
  }

  /** The triples with one of the terms at the place. One scan costs less than an index, so the first is made without. */
  private having(place: number, terms: ReadonlySet<Constant | undefined>): readonly Entry<W>[] {
    if (this.scans++ === 0) return this.entries.filter(({ row }) => terms.has(row[place]));
    return [...terms].flatMap((term) => this.index(place).get(term)?.entries ?? []);
  }

  /** All the triples that match and are wanted, and perhaps others. */
  candidates(terms: TripleTerms, wanted: Scope["wanted"] = () => undefined): readonly Entry<W>[] {
    const predicate = terms[1];
    const part = isConstant(predicate) ? this.index(PREDICATE).get(predicate) : this;
    if (part === undefined || part.entries.length <= FEW) return part?.entries ?? [];
    let best: { place: number; terms: ReadonlySet<Constant> } | undefined;
    for (const place of [SUBJECT, OBJECT]) {
      const term = terms[place] ?? "";
      const allowed = isConstant(term) ? new Set([term]) : wanted(term);
      if (allowed && allowed.size < (best?.terms.size ?? part.entries.length)) best = { place, terms: allowed };
    }
    return best ? part.having(best.place, best.terms) : part.entries;
  }

  /** The triples that have the term as their subject or object. */
  around(term: Constant): Entry<W>[] {
    return [SUBJECT, OBJECT].flatMap((place) => this.index(place).get(term)?.entries ?? []);
  }

  nodes(): Set<Constant> {
    return new Set(this.entries.flatMap(({ row }) => [row[SUBJECT] ?? [], row[OBJECT] ?? []].flat()));
  }
}
