/** What results and shards keep of a semantics other than the paper's. */
import { LimitReached } from "../../engines/limit.js";
import { OVERRIDES, TRIED_PAIRS } from "../../engines/own-semantics.js";
import type { Semantics } from "../../src/semantics/semantics.js";
import type { Counting } from "../../src/semantics/weights.js";
import { digestOf } from "./digest.js";
import type { Definition, Results } from "./schema.js";

function valueAt(f: Counting, [m, n]: readonly [number, number]): string {
  try {
    return String(f(BigInt(m), BigInt(n)));
  } catch (thrown) {
    if (thrown instanceof LimitReached) return "large";
    throw thrown;
  }
}

/** A function's text does not show what it calls, so the digest takes some of its values too. */
export function definitionOf(semantics: Semantics): Definition {
  const { name, changes = [] } = semantics;
  const values = OVERRIDES.map((override) => semantics[override]).map(
    (f) => f && TRIED_PAIRS.map((pair) => valueAt(f, pair)),
  );
  return { changes, digest: digestOf([name, changes, values]) };
}

/** The first fields of results.json. */
export const headOf = (semantics: Semantics | undefined): Pick<Results, "format" | "semantics" | "definition"> => ({
  format: 1,
  ...(semantics && { semantics: semantics.name, definition: definitionOf(semantics) }),
});

/** For the name of a folder, or a BibTeX key. */
export const slugOf = (name: string): string =>
  name
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join("-") ?? "own";
