/** A test of a small COUNT, whose value nothing else reads, says how many different rows exist. */

import { times } from "../../engines/chance.js";
import { literal } from "../../src/syntax/rdf-term.js";
import type { Form } from "../forms/form.js";
import { bodyOf, columnsOf, form, none, product, same, valueOfColumn, valueOfTerm } from "../forms/form.js";
import { freeIn, refreshed, substituted } from "../forms/variables.js";
import { XSD } from "../values/xsd.js";
import { aggregatesOf, countedIn, keysOf, rowsOf } from "./groups.js";
import { isCondition, isPossible } from "./possible.js";
import type { Rewriter } from "./rewriter.js";
import { isSetFactor } from "./sets.js";

/** The test may not tell this count from a larger one. */
const MOST = 4;

const numberForm = (n: number): Form => valueOfTerm(literal(String(n), { datatype: `${XSD}integer` }));

/** One if there are so many rows. For two or more, the variables of one product must tell its rows apart. */
function atLeast(n: number, rows: readonly Form[], rewriter: Rewriter): Form | undefined {
  const [only, second] = rows;
  if (n < 2 || only === undefined) return form("some", rows);
  if (second || !only.parts.every((factor) => isSetFactor(factor, [], rewriter))) return undefined;
  const copies = times(n, () => refreshed(only));
  const differ = (a: Form, b: Form): Form => none(product(a.binds.map((x, i) => same(x, b.binds[i] ?? x))));
  const allDiffer = copies.flatMap((a, i) => copies.slice(0, i).map((b) => differ(a, b)));
  const factors = [...copies.flatMap(({ parts }) => parts), ...allDiffer];
  return form("some", [
    product(
      factors,
      copies.flatMap(({ binds }) => binds),
    ),
  ]);
}

/** Whether the test passes, for each count up to the one after which it never changes. */
function verdictsOf(test: Form, count: Form, group: Form, rewriter: Rewriter): boolean[] | undefined {
  const at = (n: number): Form[] =>
    rewriter.tried(substituted(test, new Map([[count, numberForm(n)]])), { context: [], asSet: false });
  const results = times(MOST + 1, at);
  if (!results.every(([only, second]) => !second && !only?.parts.length)) return undefined;
  const verdicts = results.map(({ length }) => length > 0);
  const isLarger = form("test", [form("call", [numberForm(MOST), count], "<")], "true");
  return isPossible([isLarger, verdicts[MOST] ? none(test) : test], [group], rewriter) ? undefined : verdicts;
}

/** The sum over the runs of counts that pass. */
function passingCounts(
  verdicts: readonly boolean[],
  group: Form,
  rows: readonly Form[],
  rewriter: Rewriter,
): Form | undefined {
  const hasRow =
    keysOf(columnsOf(group)).length > 0 ? form("some", rowsOf(bodyOf(group), columnsOf(group))) : product([]);
  const runs: Form[] = [];
  for (const start of [...verdicts.keys()].filter((n) => verdicts[n] && !verdicts[n - 1])) {
    const end = verdicts.indexOf(false, start);
    const enough = start === 0 ? hasRow : atLeast(start, rows, rewriter);
    const tooMany = end < 0 ? form("some", []) : atLeast(end, rows, rewriter);
    if (!enough || !tooMany) return undefined;
    runs.push(product([enough, none(...tooMany.parts)]));
  }
  return form("sum", runs);
}

export function withoutSmallCounts(given: Form, rewriter: Rewriter): Form {
  for (const group of given.parts) {
    const rows = countedIn(group);
    const [count] = rows ? aggregatesOf(columnsOf(group)).map(valueOfColumn) : [];
    if (!rows || !count || !given.binds.includes(count)) continue;
    const others = given.parts.toSpliced(given.parts.indexOf(group), 1);
    const tests = others.filter((factor) => freeIn(factor).has(count));
    const isOnlyTested =
      tests.every((test) => isCondition(test) && freeIn(test).size === 1 && test.kind !== "sum") &&
      ![...rows, ...keysOf(columnsOf(group))].some((one) => freeIn(one).has(count));
    const verdicts = isOnlyTested ? verdictsOf(product(tests), count, group, rewriter) : undefined;
    const passing = verdicts && passingCounts(verdicts, group, rows, rewriter);
    if (passing === undefined) continue;
    const factors = [...others.filter((factor) => !tests.includes(factor)), passing];
    return rewriter.by(
      "having-count",
      product(
        factors,
        given.binds.filter((x) => x !== count),
      ),
    );
  }
  return given;
}
