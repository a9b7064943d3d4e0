/**
 * A SPARQL answer does not name its columns, so the two simulations into SPARQL add one marker
 * mapping that binds each column to NULL (§6.2.2, §8.1.2).
 */
import { type Bag, bagOf, type Entry, entriesOver } from "../semantics/bag.js";
import type { Weights } from "../semantics/weights.js";
import type { Names } from "../syntax/names.js";
import { join, type Pattern, select, triple } from "../syntax/pattern.js";
import { noCase } from "../syntax/undefined.js";
import { chain } from "./builders.js";
import { type Reading, type Repair, table } from "./reading.js";
import { reservedIri } from "./reserved.js";

export const NULL = reservedIri("NULL");

export interface MarkerCases {
  /** VarQuery(V), also called AttrQuery */
  readonly query: (variables: Names) => Pattern;
  /** What h leaves of the marker's multiplicity. */
  readonly remainder: <W>(w: Weights<W>, weight: W) => W;
}

const printed = (place: string): MarkerCases => ({
  // (NULL, NULL, ?X₁) AND … AND (NULL, NULL, ?Xₙ)
  query: (variables) =>
    variables.length === 0
      ? noCase(place, "the marker query for no variables would be the empty pattern, which §3.2 lacks")
      : chain(
          variables.map((x) => triple(NULL, NULL, x)),
          join,
        ),
  // Ω ∖ {μ_V↦NULL}
  remainder: (w) => w.zero,
});

/** With no columns the marker is the empty mapping, and so is every real answer: h takes one copy away. */
const noColumns: Repair<MarkerCases> = {
  id: "no-columns",
  override: (before) => ({
    query: (variables) => (variables.length === 0 ? select([], before.query(["X"])) : before.query(variables)),
    remainder: (w, weight) => w.lessOne(weight),
  }),
};

export const markerCases = (place: string, reading: Reading): MarkerCases =>
  table("marker", reading, printed(place), [noColumns]);

/** Definitions 6.20 and 8.6: reads the columns off the marker, and drops it. */
export function withoutMarker<W>(cases: MarkerCases, w: Weights<W>, answer: Bag<W>): Bag<W> {
  const isMarker = ({ row, weight }: Entry<W>): boolean =>
    row.every((cell) => cell === NULL || cell === undefined) && w.equal(w.atLeast(weight, 1), w.one);
  const markers = answer.entries.filter(isMarker);
  const marker =
    markers.find(({ row }) => row.includes(NULL)) ??
    markers[0] ??
    noCase("Definitions 6.20 and 8.6", "the answer has no marker");
  // A variable outside the marker's domain stays if something binds it, so that the answer shows as wrong.
  const columns = answer.columns.filter((_, i) => answer.entries.some(({ row }) => row[i] !== undefined));
  const entries = answer.entries.map((entry) =>
    entry === marker ? { row: entry.row, weight: cases.remainder(w, entry.weight) } : entry,
  );
  return bagOf(w, columns, entriesOver({ columns: answer.columns, entries }, columns));
}
