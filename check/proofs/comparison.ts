/** One function's cases, and what comes of holding the TypeScript's results against Coq's. */
import { sha256 } from "../results/digest.js";
import type { FunctionRecord } from "./record.js";
import { markOf, SKIPPED } from "./record.js";
import { constructorsIn, type Tied } from "./tied/tied.js";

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

export function comparison({ name, replayed, constructors, count, cases }: Tied): Comparison {
  const at = cases();
  const all = Array.from({ length: count() }, (_, index) => {
    const tieCase = at(index);
    return { index, tieCase, skip: tieCase.skip() };
  });
  const kept = all.filter(({ skip }) => skip === undefined);
  const met = constructorsIn(kept.filter(({ index }) => index < replayed).map(({ tieCase }) => tieCase));
  const unmet = constructors.filter((one) => !met.includes(one));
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
      ...(constructors.length > 0 && { constructors: constructors.filter((one) => met.includes(one)).join("; ") }),
    };
    const differing = kept.filter(({ index, tieCase }) => tieCase.result() !== byIndex.get(index));
    const [shortest] = differing.sort((a, b) => a.tieCase.wire().length - b.tieCase.wire().length);
    if (kept.length === 0) return { record, disagreement: `every case of ${name} was skipped` };
    if (unmet.length > 0)
      return { record, disagreement: `no case of ${name} has ${unmet.join(" or ")}; see check/proofs/cases/` };
    if (shortest === undefined) return { record };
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
