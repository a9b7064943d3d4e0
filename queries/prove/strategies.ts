/** The sets of rules that a proof tries, the cheapest first. */

import type { Form } from "../forms/form.js";
import { subforms } from "../forms/form.js";
import type { Strategy } from "./rewriter.js";

/** Each OPTIONAL that is split doubles the normal form. */
const MOST_SPLIT = 4;

/** What it names. Two OPTIONALs that differ in that are hardly the same. */
const outlineOf = (optional: Form): string =>
  String(
    [
      ...new Set(
        [...subforms(optional)].flatMap(({ kind, label }) => (kind === "constant" || kind === "closure" ? label : [])),
      ),
    ].sort(),
  );

const optionalsIn = (f: Form): Form[] => [...subforms(f)].filter(({ kind }) => kind === "optional");

export function strategiesFor(forms: readonly Form[]): Strategy[] {
  const outlines = forms.map((f) => new Set(optionalsIn(f).map(outlineOf)));
  const isUnshared = (optional: Form): boolean => !outlines.every((own) => own.has(outlineOf(optional)));
  const counts = forms.map((f) => optionalsIn(f).length);
  const hasFewOptionals = Math.max(...counts) <= MOST_SPLIT && !forms.flatMap(optionalsIn).every(isUnshared);
  const hasClosure = [...subforms(...forms)].some(({ kind }) => kind === "closure");
  const deciding: Strategy[] = [
    { decides: true },
    { decides: true, spreads: true, splits: isUnshared },
    ...(hasFewOptionals ? [{ decides: true, spreads: true, splits: () => true }] : []),
  ];
  const withPaths = hasClosure ? deciding.slice(0, 2).map((one) => ({ ...one, joinsPaths: true })) : [];
  return [{}, { spreads: true }, ...deciding, ...withPaths];
}
