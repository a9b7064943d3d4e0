/** One function's cases, and what comes of holding the TypeScript's results against Coq's. */
import { sha256 } from "../results/digest.js";
import type { FunctionRecord } from "./record.js";
import { markOf, SKIPPED } from "./record.js";
import type { Tied } from "./tied/tied.js";

export interface Compared {
  readonly record: FunctionRecord;
  /** How many results differ, and the shortest input among them with both results. */
  readonly disagreement?: string;
}

export interface Comparison {
  /** A line for each case that is not skipped. */
  readonly inputs: string;
  /** Takes Coq's results, a line for each. */
  readonly against: (theirs: string) => Compared;
}

const CHARACTERS_SHOWN = 600;
const shortened = (text: string): string =>
  text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)} …` : text;

export function comparison({ name, replayed, count, cases }: Tied): Comparison {
  const at = cases();
  const all = Array.from({ length: count() }, (_, index) => {
    const tieCase = at(index);
    return { index, tieCase, skip: tieCase.skip() };
  });
  const kept = all.filter(({ skip }) => skip === undefined);
  const skipped = (why: string): string => String(all.filter(({ skip }) => skip === why).length);

  const against = (theirs: string): Compared => {
    const lines = theirs.split("\n");
    const byIndex = new Map(kept.map(({ index }, i) => [index, lines[i] ?? ""]));
    const marks = all.slice(0, replayed).map(({ index, skip }) => (skip ? SKIPPED : markOf(byIndex.get(index) ?? "")));
    const record = {
      name,
      compared: String(kept.length),
      tooLarge: skipped("too large"),
      noCase: skipped("no case"),
      digest: sha256(theirs),
      marks: marks.join(" "),
    };
    const differing = kept.filter(({ index, tieCase }) => tieCase.result() !== byIndex.get(index));
    const [shortest] = differing.sort((a, b) => a.tieCase.wire().length - b.tieCase.wire().length);
    if (shortest === undefined)
      return kept.length > 0 ? { record } : { record, disagreement: `every case of ${name} was skipped` };
    const disagreement = [
      `${name} differs on ${differing.length} of ${kept.length} cases, such as`,
      shortest.tieCase.show(),
      `TypeScript: ${shortened(shortest.tieCase.result())}`,
      `Coq:        ${shortened(byIndex.get(shortest.index) ?? "")}`,
    ].join("\n");
    return { record, disagreement };
  };
  return { inputs: kept.map(({ tieCase }) => `${tieCase.wire()}\n`).join(""), against };
}
