/**
 * Where real engines are known to depart from the W3C's text. A verdict follows the text, and notes each of these whose
 * shape a query has. A test shows each on Oxigraph or Comunica.
 */

import type { Constant } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import { operandsOf } from "../../src/syntax/operands.js";
import type { Algebra, Call, Expr, Path } from "../model/algebra.js";
import { isSliced, isTerm } from "../model/algebra.js";
import { callsIn, certainIn, existsIn, expressionsOf, nodesOf, readBy, variablesIn } from "../model/parts.js";
import { staysPut } from "../model/paths.js";
import { approximate, numberText } from "../values/numbers.js";
import { regexOf, replaced } from "../values/regex.js";
import type { Value } from "../values/value.js";
import { isSimple, meaningOf } from "../values/value.js";

/** What the shapes look at. `terms` are those of the queries, and of the witness if there is one. */
interface Seen {
  readonly nodes: readonly Algebra[];
  readonly calls: readonly Call[];
  readonly terms: readonly Value[];
}

interface Departure {
  readonly note: string;
  readonly applies: (seen: Seen) => boolean;
}

/** The path and its parts, but not those within `*`, `+` or `?`, where duplicates never count. */
const countedParts = (path: Path): Path[] => [
  path,
  ...("parts" in path ? path.parts : path.kind === "inverse" ? [path.operand] : []).flatMap(countedParts),
];

const hasPath = ({ nodes }: Seen, kind: Path["kind"]): boolean =>
  nodes.some((p) => p.kind === "path" && countedParts(p.path).some((part) => part.kind === kind));

/** Whether a node within some EXISTS passes the test, given the variables of the row around that. */
const withinExists = ({ nodes }: Seen, test: (p: Algebra, outer: readonly string[]) => boolean): boolean =>
  nodes.some((around) => {
    const outer = operandsOf(around).flatMap(({ inScope }) => inScope);
    const inner = expressionsOf(around).flatMap(existsIn);
    return inner.some(({ pattern }) => nodesOf(pattern).some((p) => test(p, outer)));
  });

const constantIn = (e: Expr | undefined): Value | undefined =>
  e !== undefined && isTerm(e) && isConstant(e) ? meaningOf(e) : undefined;

const numberOf = (value: Value | undefined): number =>
  value?.type === "number" ? approximate(value.number) : Number.NaN;

const hasLetter = (value: Value | undefined): boolean => value?.type === "string" && /\p{L}/u.test(value.text);

const isRefused = (pattern: string, replacement: string, flags: string): boolean =>
  regexOf(pattern, flags) !== undefined && replaced("", pattern, replacement, flags) === undefined;

/** The functions that can give a string with a language. */
const HANDING_ON = /^(IF|COALESCE|[UL]CASE|SUBSTR|CONCAT|REPLACE|STR(BEFORE|AFTER|LANG|DT))$/;

const isSorted = (p: Algebra): boolean => p.kind === "select" && Boolean(p.order?.length);

const readsOrder = (p: Algebra): boolean =>
  (p.kind === "select" && isSliced(p) && !isSorted(p)) ||
  (p.kind === "group" && p.aggregates.some(({ name }) => name === "SAMPLE" || name === "GROUP_CONCAT"));

/** The variables that a subquery in the pattern has, and the pattern does not show. */
const hiddenIn = (root: Algebra): string[] =>
  nodesOf(root).flatMap((p) => (p.kind === "select" ? p.operand.inScope.filter((x) => !root.inScope.includes(x)) : []));

export const DEPARTURES = {
  "negated-path": {
    note: "A path such as !:p gives a pair once, but Oxigraph and Comunica give it once for each predicate. On those, keep a DISTINCT.",
    applies: (seen) => hasPath(seen, "negated"),
  },
  "alternative-path": {
    note: "A path such as :p|:q gives a pair once for each side that matches, but Oxigraph gives it only once.",
    applies: (seen) => hasPath(seen, "alternative"),
  },
  "empty-path": {
    note: "A path with * or ? leads from a constant to itself, but on Oxigraph only if the data has that constant.",
    applies: ({ nodes }) => nodes.some((p) => p.kind === "path" && staysPut(p.path) && p.inScope.length < 2),
  },
  "bind-inside-exists": {
    note: "Inside EXISTS, a BIND or VALUES must agree with the outer row. Some engines let it replace the value.",
    applies: (seen) =>
      withinExists(seen, (p, outer) =>
        (p.kind === "extend" ? [p.variable] : p.kind === "values" ? p.inScope : []).some((x) => outer.includes(x)),
      ),
  },
  "minus-inside-exists": {
    note: "Inside EXISTS, the two sides of a MINUS do not share a variable of the outer row. On Oxigraph they do.",
    applies: (seen) => withinExists(seen, ({ kind }) => kind === "minus"),
  },
  "subquery-inside-exists": {
    note: "Inside EXISTS, the outer row only fills in the variables that a subquery selects. Some engines fill in all.",
    applies: (seen) => withinExists(seen, ({ kind }) => kind === "select"),
  },
  "hidden-variable": {
    note: "A variable that a subquery does not select is unbound outside it. Some engines let a FILTER or an OPTIONAL see it.",
    applies: ({ nodes }) =>
      nodes.some((p) => {
        const seen = [...readBy(p), ...(p.kind === "optional" ? p.left.inScope : [])];
        return seen.length > 0 && operandsOf(p).some((operand) => hiddenIn(operand).some((x) => seen.includes(x)));
      }),
  },
  "nested-filter": {
    note: "In OPTIONAL { { … FILTER … } } the filter does not see the variables before the OPTIONAL. On Oxigraph it does.",
    applies: ({ nodes }) =>
      nodes.some((p) => {
        if (p.kind !== "optional" || p.right.kind !== "filter") return false;
        const own = certainIn(p.right);
        return variablesIn(p.right.condition).some((x) => p.left.inScope.includes(x) && !own.includes(x));
      }),
  },
  "empty-list": {
    note: "IN () and NOT IN () have a value even if their operand is unbound. On some engines that is an error.",
    applies: ({ calls }) => calls.some(({ name, args }) => /^(NOT )?IN$/.test(name) && args.length === 1),
  },
  "inner-order": {
    note: "The ORDER BY of a subquery does not order the rows outside it. Engines often keep that order all the same.",
    applies: ({ nodes }) => nodes.some((p) => readsOrder(p) && nodesOf(p).slice(1).some(isSorted)),
  },
  "no-zone": {
    note: "A dateTime without a zone is taken to be in UTC. Engines use their own zone, or do not compare it.",
    applies: ({ calls, terms }) =>
      calls.length > 0 && terms.some((term) => term.type === "dateTime" && term.moment.zone === ""),
  },
  "stored-number": {
    note: "A stored number keeps its spelling, so 1.0 and 1.00 are two terms. Oxigraph makes them one.",
    applies: ({ calls, terms }) => {
      const numbers = terms.flatMap((term) => (term.type === "number" ? [term] : []));
      const isRead = calls.some(({ name }) => name === "STR" || name === "SAMETERM");
      return numbers.some(({ text, number, datatype }) => {
        const spelt = numberText(number);
        const hasTwin = numbers.some(
          (b) => b.text !== text && b.datatype === datatype && numberText(b.number) === spelt,
        );
        return hasTwin || (isRead && text !== spelt);
      });
    },
  },
  "order-of-strings": {
    note: 'Strings are ordered by code points, so "B" < "a". Comunica orders them as a dictionary does.',
    applies: ({ calls }) =>
      calls.some(({ name, args }) => /^[<>]=?$/.test(name) && args.map(constantIn).some(hasLetter)),
  },
  "word-characters": {
    note: "In a regular expression, \\w does not match _. On Oxigraph and Comunica it does.",
    applies: ({ calls }) =>
      calls.some(({ name, args }) => /^(REGEX|REPLACE)$/.test(name) && /\\[wW]/.test(constantIn(args[1])?.text ?? "")),
  },
  "replacing-nothing": {
    note: "REPLACE is an error if its pattern matches the empty string, or a $ or \\ is stray. Oxigraph and Comunica go on.",
    applies: ({ calls }) =>
      calls.some(({ name, args }) => {
        const [, pattern, replacement = "", flags = ""] = args.map((arg) => constantIn(arg)?.text);
        return name === "REPLACE" && pattern !== undefined && isRefused(pattern, replacement, flags);
      }),
  },
  "substring-before-start": {
    note: "SUBSTR counts from 1, and skips the places before that. Oxigraph and Comunica each do something else there.",
    applies: ({ calls, terms }) => {
      const mayBeBelow = (least: number, e: Expr | undefined): boolean =>
        e !== undefined &&
        (constantIn(e) ? numberOf(constantIn(e)) < least : !isTerm(e) || terms.some((term) => numberOf(term) < least));
      return calls.some(({ name, args }) => name === "SUBSTR" && (mayBeBelow(1, args[1]) || mayBeBelow(0, args[2])));
    },
  },
  "literal-as-condition": {
    note: "As a condition, a string with a language is true unless it is empty, and a literal of another type is an error. Some engines do otherwise.",
    applies: ({ nodes, calls, terms }) => {
      const conditions = [
        ...nodes.flatMap((p) => ("condition" in p ? expressionsOf(p) : [])),
        ...calls.flatMap(({ name, args }) =>
          name === "IF" ? args.slice(0, 1) : /^(!|&&|\|\|)$/.test(name) ? args : [],
        ),
      ];
      const handsOnLiteral = (e: Expr): boolean => isTerm(e) || (e.kind === "call" && HANDING_ON.test(e.name));
      return (
        conditions.some(handsOnLiteral) &&
        terms.some((term) => term.type === "other" || (term.type === "string" && !isSimple(term)))
      );
    },
  },
  "unbound-in-aggregate": {
    note: "One unbound value makes a SUM, AVG or GROUP_CONCAT unbound. Comunica passes over it.",
    applies: ({ nodes }) =>
      nodes.some(
        (p) =>
          p.kind === "group" &&
          nodesOf(p.operand).some(({ kind }) => kind === "optional" || kind === "union") &&
          p.aggregates.some(
            ({ name, argument }) =>
              /^(SUM|AVG|GROUP_CONCAT)$/.test(name) &&
              typeof argument === "string" &&
              !certainIn(p.operand).includes(argument),
          ),
      ),
  },
} satisfies Record<string, Departure>;

export function departuresFrom(patterns: readonly Algebra[], terms: readonly Constant[]): string[] {
  const seen = { nodes: patterns.flatMap(nodesOf), calls: patterns.flatMap(callsIn), terms: terms.map(meaningOf) };
  const all: Departure[] = Object.values(DEPARTURES);
  return all.filter(({ applies }) => applies(seen)).map(({ note }) => `Engines differ: ${note}`);
}
