/** What results and shards keep of a semantics other than the paper's. */
import { LimitReached } from "../../engines/limit.js";
import { OVERRIDES, TRIED_PAIRS } from "../../engines/own-semantics.js";
import type { Semantics } from "../../src/semantics/semantics.js";
import type { Counting } from "../../src/semantics/weights.js";
import { digestOf } from "./digest.js";
import type { Definition } from "./schema.js";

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
