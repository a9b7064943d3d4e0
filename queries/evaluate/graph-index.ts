/** Finds the stored triples that can match a pattern. Each index is built when it is first needed. */

import type { Bag, Entry } from "../../src/semantics/bag.js";
import type { Constant, Variable } from "../../src/syntax/constant.js";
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

  having(place: number, term: Constant | undefined): readonly Entry<W>[] {
    return this.index(place).get(term)?.entries ?? [];
  }

  /** The triples that have the pattern's constants, and perhaps a few others. */
  narrowed(terms: TripleTerms): GraphIndex<W> {
    let part: GraphIndex<W> = this;
    for (const place of [PREDICATE, SUBJECT, OBJECT]) {
      const term = terms[place] ?? "";
      if (isConstant(term) && (place === PREDICATE || part.entries.length > FEW))
        part = part.index(place).get(term) ?? new GraphIndex();
    }
    return part;
  }

  /** How many of them a row has as partners, on average, once these variables are known. */
  fanOut(terms: TripleTerms, known: readonly Variable[]): number {
    const places = terms.flatMap((term, place) => (!isConstant(term) && known.includes(term) ? [place] : []));
    return places.reduce((partners, place) => partners / Math.max(1, this.index(place).size), this.entries.length);
  }

  /** All those that are wanted, and perhaps others. One scan costs less than an index, so the first is made without. */
  candidates(terms: TripleTerms, wanted: Scope["wanted"]): readonly Entry<W>[] {
    let fewest: readonly Entry<W>[] = this.entries;
    for (const place of [SUBJECT, OBJECT]) {
      const term = terms[place] ?? "";
      const allowed: ReadonlySet<Constant | undefined> | undefined =
        isConstant(term) || fewest.length <= FEW ? undefined : wanted(term);
      if (allowed === undefined || allowed.size >= fewest.length) continue;
      if (fewest !== this.entries || this.scans++ === 0) fewest = fewest.filter(({ row }) => allowed.has(row[place]));
      else fewest = [...allowed].flatMap((value) => this.having(place, value));
    }
    return fewest;
  }

  /** The triples that have the term as their subject or object. */
  around(term: Constant): Entry<W>[] {
    return [SUBJECT, OBJECT].flatMap((place) => this.having(place, term));
  }

  nodes(): Set<Constant> {
    return new Set(this.entries.flatMap(({ row }) => [row[SUBJECT] ?? [], row[OBJECT] ?? []].flat()));
  }
}
