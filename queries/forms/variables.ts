/** Free variables, and substitution that captures none. */

import type { Form } from "./form.js";
import { bodyOf, columnsOf, form, sidesOf, variable, withParts } from "./form.js";

const known = new WeakMap<Form, ReadonlySet<Form>>();

export function freeIn(f: Form): ReadonlySet<Form> {
  let free = known.get(f);
  if (free === undefined) {
    const found = new Set(f.kind === "variable" ? [f] : []);
    for (const part of f.parts) for (const x of freeIn(part)) found.add(x);
    for (const x of f.binds) found.delete(x);
    free = found;
    known.set(f, free);
  }
  return free;
}

export function mentionsAny(f: Form, variables: { has(x: Form): boolean }): boolean {
  for (const x of freeIn(f)) if (variables.has(x)) return true;
  return false;
}

export function substituted(root: Form, values: ReadonlyMap<Form, Form>): Form {
  const done = new Map(values);
  const visit = (f: Form): Form => {
    if (!mentionsAny(f, values)) return f;
    const result = done.get(f) ?? (f.binds.length > 0 ? underBinder(f, values) : withParts(f, f.parts.map(visit)));
    done.set(f, result);
    return result;
  };
  return visit(root);
}

function underBinder(f: Form, values: ReadonlyMap<Form, Form>): Form {
  const inner = new Map([...freeIn(f)].flatMap((x) => (values.has(x) ? [[x, values.get(x) ?? x] as const] : [])));
  const own = new Set(f.binds);
  const safe = [...inner.values()].some((value) => mentionsAny(value, own)) ? refreshed(f) : f;
  return withParts(safe, substituted(form("product", safe.parts), inner).parts);
}

/** The same, binding variables that nothing else has. */
export function refreshed(f: Form): Form {
  const renamed = new Map(f.binds.map((x) => [x, variable()]));
  return withParts(f, substituted(form("product", f.parts), renamed).parts, [...renamed.values()]);
}

/** The sum of an application, with the values of its columns in place of their parameters. */
export function instantiated(application: Form): Form {
  const values = new Map(
    columnsOf(application)
      .filter(({ parts }) => parts.length > 1)
      .map(sidesOf)
      .map(([value, parameter]) => [parameter, value]),
  );
  return substituted(form("sum", bodyOf(application)), values);
}
