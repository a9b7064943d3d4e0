/** Queries near a given one. Some of the rewrites are right and some are wrong, mostly by a side condition. */

import { smallerPatterns } from "../../check/crosscheck/smaller-sparql.js";
import { call, combined, filtered, optional, projected } from "../../queries/model/algebra.js";
import { nodesOf, rewritten, withOperands } from "../../queries/model/parts.js";

const exists = (pattern) => ({ kind: "exists", pattern });
const distinct = (p) => projected(p.inScope, p, { duplicates: "DISTINCT" });

function rewritesOf(p, random) {
  const { kind, left, right, operand, condition } = p;
  const x = random.pick([...p.inScope, "x"]);
  const found = [
    distinct(p),
    combined(random.pick(["and", "union"]), p, p),
    filtered(p, call("BOUND", x)),
    filtered(p, exists(p)),
  ];
  if (left) {
    const swapped = withOperands(p, [right, left]);
    const absent = filtered(left, call("!", exists(right)));
    const unmatched = filtered(optional(left, right), call("!", call("BOUND", random.pick([...right.inScope, x]))));
    found.push(swapped, absent, unmatched, filtered(left, exists(right)), combined("and", left, right));
    if (left.left) {
      found.push(withOperands(left, [withOperands(p, [left.left, right]), left.right]));
      found.push(withOperands(left, [left.left, withOperands(p, [left.right, right])]));
      found.push(
        withOperands(
          left,
          [left.left, left.right].map((side) => withOperands(p, [side, right])),
        ),
      );
    }
    if (right.left)
      found.push(
        withOperands(
          right,
          [right.left, right.right].map((side) => withOperands(p, [left, side])),
        ),
      );
    if (left.kind === "filter") found.push(filtered(withOperands(p, [left.operand, right]), left.condition));
    if (kind === "optional" && condition)
      found.push(filtered(optional(left, right), condition), optional(left, filtered(right, condition)));
  }
  if (operand?.left)
    found.push(
      ...[
        [p, 1],
        [0, p],
        [p, p],
      ].map((sides) =>
        withOperands(
          operand,
          sides.map((side, i) => {
            const old = i === 0 ? operand.left : operand.right;
            return side === p ? withOperands(p, [old]) : old;
          }),
        ),
      ),
    );
  if (operand?.operand) found.push(withOperands(operand, [withOperands(p, [operand.operand])]));
  if (kind === "filter" && condition.name === "||")
    found.push(condition.args.map((part) => filtered(operand, part)).reduce((a, b) => combined("union", a, b)));
  return [...found.slice(random.chance(0.7) && found.length > 4 ? 4 : 0), ...random.distinct(1, smallerPatterns(p))];
}

/** The body of the SELECT, changed in a few places. */
export function nearQuery(q, random) {
  let body = q.pattern.operand;
  for (let steps = random.between(1, 2); steps > 0; steps--) {
    const target = random.pick(nodesOf(body));
    const replacement = random.pick(rewritesOf(target, random));
    body = rewritten(body, (p) => (p === target ? replacement : undefined));
  }
  return { ...q, pattern: withOperands(q.pattern, [body]) };
}
