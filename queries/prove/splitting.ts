/** A factor with an IF or a COALESCE in it, as the sum of its cases. */

import type { Form } from "../forms/form.js";
import { form, isBound, none, product, same, UNBOUND, withParts } from "../forms/form.js";
import { isCallForm } from "../forms/values.js";

function firstChoice(f: Form): Form | undefined {
  if (isCallForm(f) && (f.label === "IF" || f.label === "COALESCE")) return f;
  return f.kind === "exists" ? undefined : f.parts.map(firstChoice).find(Boolean);
}

const replaced = (f: Form, old: Form, value: Form): Form =>
  f === old
    ? value
    : f.parts.length === 0 || f.kind === "exists"
      ? f
      : withParts(
          f,
          f.parts.map((part) => replaced(part, old, value)),
        );

/** Each case, with the value that it has there. */
function casesOf(choice: Form): [Form[], Form][] {
  const [first, second = UNBOUND, third = UNBOUND] = choice.parts;
  if (first === undefined) return [[[], UNBOUND]];
  if (choice.label === "COALESCE") {
    const others = choice.parts.length > 2 ? withParts(choice, choice.parts.slice(1)) : second;
    return [
      [[isBound(first)], first],
      [[same(first, UNBOUND)], others],
    ];
  }
  const [yes, no] = [form("test", [first], "true"), form("test", [first], "false")];
  return [
    [[yes], second],
    [[no], third],
    [[none(product([yes]), product([no]))], UNBOUND],
  ];
}

/** For a factor whose parts are all values. */
export function splitByValue(factor: Form): Form | undefined {
  const choice = firstChoice(factor);
  const cases =
    choice && casesOf(choice).map(([guards, value]) => product([...guards, replaced(factor, choice, value)]));
  return cases && form("sum", cases);
}
