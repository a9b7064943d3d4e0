/** A factor with an IF, a COALESCE or an EXISTS among its values, as the sum of its cases. */

import type { Form } from "../forms/form.js";
import { form, isBound, none, product, same, UNBOUND, valueOfTerm, withParts } from "../forms/form.js";
import { isCallForm } from "../forms/values.js";
import { booleanTerm } from "../values/value.js";

function firstChoice(f: Form): Form | undefined {
  if (f.kind === "exists" || (isCallForm(f) && (f.label === "IF" || f.label === "COALESCE"))) return f;
  return f.parts.map(firstChoice).find(Boolean);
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
  if (choice.kind === "exists")
    return [true, false].map((truth) => [
      [form(truth ? "some" : "none", choice.parts)],
      valueOfTerm(booleanTerm(truth)),
    ]);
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
