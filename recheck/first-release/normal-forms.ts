/** The forms that Lemmas 3.3 and 4.1 promise. */
import { leaves } from "../model/evaluate.js";
import type { Tree } from "../model/tree.js";
import { list, nodes, same, texts, variables } from "../model/tree.js";
import { isNormal } from "./rule-cases.js";

function inScope(p: Tree): string[] {
  const [operator, a = "", b = ""] = list(p);
  if (operator === "TRIPLE" || operator === "SELECT") return variables(texts(a));
  if (operator === "HOLE") return variables(texts(b));
  if (operator === "FILTER") return inScope(b);
  return operator === "EXCEPT" ? inScope(a) : variables([...inScope(a), ...inScope(b)]);
}

/** Definition 3.2, over the holes of `original`. */
export function isNormalPattern(p: Tree, original: Tree): boolean {
  const [operator, a = "", b = ""] = list(p);
  if (operator === "TRIPLE") return true;
  if (operator === "HOLE") return nodes(original).some((node) => same(node, p));
  if (!isNormalPattern(b, original)) return false;
  if (operator === "SELECT") return true;
  if (operator === "FILTER") return variables(leaves(a)).every((x) => inScope(b).includes(x));
  return isNormalPattern(a, original) && (operator === "AND" || same(inScope(a), inScope(b)));
}

/** §4.3: each rule is a projection, a join or a negation. */
export const isNormalProgram = (program: Tree): boolean =>
  list(list(program)[2]).every((rule) => {
    const [head = [], ...body] = list(rule).map(texts);
    return body.length <= 2 && isNormal({ head, body });
  });
