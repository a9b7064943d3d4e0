/** What kind of term a value can be, by the function that gives it and by the factors around it. */

import type { Form } from "../forms/form.js";
import { columnsOf, form, valueOfColumn } from "../forms/form.js";
import { COUNT, KEY } from "../forms/opaque.js";
import { isCallForm, valueOfConstant } from "../forms/values.js";
import { XSD } from "../values/xsd.js";
import type { Context } from "./context.js";
import { holdsIn, isResource, isSure } from "./context.js";
import type { Nature } from "./regions.js";
import { KINDS, kindOf } from "./regions.js";

const ENDLESS = Number.POSITIVE_INFINITY;
const STRING: Nature = { kinds: ["string"] };
const whole = (least: number, most: number): Nature => ({ kinds: ["number"], whole: { least, most } });

/** Of a call that is no error. */
const RESULTS = new Map<string, Nature>([
  ["STR", STRING],
  ["LANG", STRING],
  ["STRLEN", whole(0, ENDLESS)],
  ["YEAR", whole(-ENDLESS, ENDLESS)],
  ["MONTH", whole(1, 12)],
  ["DAY", whole(1, 31)],
  ["HOURS", whole(0, 23)],
  ["MINUTES", whole(0, 59)],
  [`<${XSD}integer>`, whole(-ENDLESS, ENDLESS)],
]);

/** A group with keys has a row. */
function asCount(value: Form, context: Context): Nature | undefined {
  for (const group of context.filter(({ kind }) => kind === "group")) {
    const columns = columnsOf(group);
    const count = columns.find((one) => one.label.startsWith("COUNT ") && valueOfColumn(one) === value);
    const countsRows = count?.label === COUNT && count.parts.length === 1;
    if (count) return whole(countsRows && columns.some(({ label }) => label === KEY) ? 1 : 0, ENDLESS);
  }
  return undefined;
}

export function natureOf(value: Form, context: Context): Nature {
  const term = valueOfConstant(value);
  if (term) return { kinds: [kindOf(term)] };
  if (isResource(value, context)) return { kinds: ["iri", "blank"] };
  if (holdsIn(context, form("test", [form("call", [value], "ISNUMERIC")], "true"))) return { kinds: ["number"] };
  const nature = (isCallForm(value) ? RESULTS.get(value.label) : asCount(value, context)) ?? { kinds: KINDS };
  return isSure(value, context) ? nature : { ...nature, kinds: [...nature.kinds, "unbound"] };
}

/** Whether it is of that kind, if it is not ⊥. */
export const isAlways = (kind: Nature["kinds"][number], value: Form, context: Context): boolean =>
  natureOf(value, context).kinds.every((one) => one === kind || one === "unbound");
