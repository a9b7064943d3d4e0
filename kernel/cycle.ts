/** A divergence of Definition 6.9: reducing each condition calls for reducing the next, and the last is the first. */
import type { Tree } from "./tree.js";
import { demand, isVariable, list, same, text } from "./tree.js";

const not = (phi: Tree): Tree => ["!", phi];
const and = (a: Tree, b: Tree): Tree => ["&&", a, b];
const anyOf = (a: Tree, b: Tree, c: Tree): Tree => ["||", ["||", a, b], c];

/** Definition 6.4 */
function error(phi: Tree): Tree {
  const [operator, a = "", b = ""] = list(phi);
  if (operator === "!") return error(a);
  if (operator === "&&") return anyOf(and(a, error(b)), and(error(a), b), and(error(a), error(b)));
  if (operator === "||") return anyOf(and(not(a), error(b)), and(error(a), not(b)), and(error(a), error(b)));
  if (operator !== "=") return ["false"];
  const x = ["bound", a];
  const y = ["bound", b];
  return isVariable(text(b)) ? anyOf(and(not(x), y), and(x, not(y)), and(not(x), not(y))) : not(x);
}

/** The conditions on the right-hand side of (1), (5) or (6). */
function successors(phi: Tree): Tree[] {
  const [operator, a = "", b = ""] = list(phi);
  if (operator === "&&") return [a, b];
  if (operator === "||") return [and(a, b), and(a, not(b)), and(not(a), b), and(a, error(b)), and(error(a), b)];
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
