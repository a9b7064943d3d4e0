/** Runs the TypeScript on the first cases of a function, and holds it to what Coq gave on them. */
import type { ProofRecord } from "./record.js";
import { markOf, SKIPPED } from "./record.js";
import type { Tied } from "./tied/tied.js";

/** Why the TypeScript can no longer be taken for Coq's function, if it cannot. */
export function departure({ name, replayed, cases }: Tied, record: ProofRecord): string | undefined {
  const marks = record.functions.find((recorded) => recorded.name === name)?.marks.split(" ") ?? [];
  if (marks.length !== replayed || marks.every((mark) => mark === SKIPPED))
    return `${name} has not been compared with Coq's on today's cases`;
  const at = cases();
  const differing = marks.flatMap((mark, i) => {
    if (mark === SKIPPED) return [];
    const tieCase = at(i);
    return markOf(tieCase.result()) === mark ? [] : [tieCase.show()];
  });
  const [shortest] = differing.sort((a, b) => a.length - b.length);
  if (shortest === undefined) return undefined;
  return `${name} differs from Coq's on ${differing.length} of ${replayed} cases, such as\n${shortest}`;
}
