/** A divergence of Definition 6.9: reducing each condition calls for reducing the next, and the last is the first. */
import { error, waysToBeTrue } from "../model/equations.js";
import type { Tree } from "../model/tree.js";
import { demand, list, same } from "../model/tree.js";

/** The conditions on the right-hand side of (1), (5) or (6). */
function successors(phi: Tree): Tree[] {
  const [operator, a = "", b = ""] = list(phi);
  if (operator === "&&") return [a, b];
  if (operator === "||") return waysToBeTrue(a, b, error);
  return operator === "!" ? [a, error(a)] : [];
}

export function checkCycle(leadIn: readonly Tree[], cycle: readonly Tree[]): void {
  demand(cycle.length > 1 && same(cycle[0], cycle.at(-1)), "the cycle does not close");
  const path = [...leadIn, ...cycle];
  for (const [i, phi] of path.slice(0, -1).entries()) {
    demand(
      successors(phi).some((next) => same(next, path[i + 1])),
      `no rewriting step leads from condition ${i + 1} of the cycle to the next`,
    );
  }
}
