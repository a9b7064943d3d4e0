/** Patterns as standard SPARQL 1.1, within the fragment that the reader takes. */

import type { Argument } from "../../src/syntax/constant.js";
import { isVariable } from "../../src/syntax/constant.js";
import type { Condition } from "../../src/syntax/formula.js";
import { fresh } from "../../src/syntax/names.js";
import { isBareName, isLiteral, RESERVED } from "../../src/syntax/rdf-term.js";
import type { StandardPattern } from "../../src/syntax/standard-pattern.js";
import { LIMITS, pastLimit } from "../model/limits.js";
import { unfolded } from "./unfold.js";

/** The elements of a group. Those that end in OPTIONAL or MINUS may only stand first, and a FILTER sees its whole group. */
interface Group {
  readonly lines: readonly string[];
  readonly has?: "order" | "filter";
}

const SHORT_LINE = 70;
const DEEPEST_INDENT = 60;

const wrapped = (before: string, lines: readonly string[], after = "}"): string[] =>
  lines.length === 1 && (lines[0]?.length ?? 0) < SHORT_LINE
    ? [`${before} ${lines[0]} ${after}`]
    : [before, ...lines.map((line) => (line.startsWith(" ".repeat(DEEPEST_INDENT)) ? line : `  ${line}`)), after];

function written(
  pattern: StandardPattern,
  variables: readonly string[],
  name: (x: string) => string,
  unbound: string,
): string[] {
  let count = 0;
  const term = (t: Argument): string => {
    if (isVariable(t)) return `?${name(t)}`;
    // A parser replaces \u escapes before it looks for strings, so a backslash may not be followed by a plain u.
    if (isLiteral(t))
      return t.text.replace(/\\\\(u|U)?/g, (all, u) => (u ? `\\\\\\u00${u === "u" ? "75" : "55"}` : all));
    return isBareName(t.text) ? `:${t.text}` : t.text.replace(new RegExp(`^<${RESERVED}(\\w+)>$`), "bc:$1");
  };
  const condition = (phi: Condition): string => {
    if (phi.kind === "equal") return `sameTerm(${term(phi.left)}, ${term(phi.right)})`;
    if (phi.kind === "bound") return `bound(${term(phi.variable)})`;
    if (phi.kind === "false") return "sameTerm(:true, :false)";
    if (phi.kind === "not")
      return phi.operand.kind === "not" ? `!(${condition(phi.operand)})` : `!${condition(phi.operand)}`;
    return `(${condition(phi.left)} ${phi.kind === "and" ? "&&" : "||"} ${condition(phi.right)})`;
  };
  const filter = (phi: Condition | undefined): string[] =>
    phi ? [`FILTER${"left" in phi && phi.kind !== "equal" ? condition(phi) : `(${condition(phi)})`}`] : [];
  const select = (kept: readonly string[], p: StandardPattern): string[] =>
    wrapped(`SELECT ${kept.length > 0 ? kept.map(term).join(" ") : `?${unbound}`} WHERE {`, group(p).lines);
  const first = (p: StandardPattern): readonly string[] => {
    const { lines, has } = group(p);
    return has === "filter" ? wrapped("{", lines) : lines;
  };
  const branches = (p: StandardPattern): string[] => {
    const q = p.kind === "core" && p.pattern.kind === "union" ? unfolded(p.pattern) : p;
    return q.kind === "union" ? [...branches(q.left), "UNION", ...branches(q.right)] : wrapped("{", group(q).lines);
  };
  const group = (p: StandardPattern): Group => {
    if (++count > LIMITS.writtenOperators)
      throw pastLimit("written out, the translation", LIMITS.writtenOperators, "operators");
    switch (p.kind) {
      case "core":
        return p.pattern.kind === "triple"
          ? { lines: [`${p.pattern.terms.map(term).join(" ")} .`] }
          : group(unfolded(p.pattern));
      case "unit":
        return { lines: [] };
      case "and": {
        const { lines, has } = group(p.right);
        const left = first(p.left);
        return {
          lines: [...left, ...(has ? wrapped("{", lines) : lines)],
          ...(left.some((line) => /^(OPTIONAL|MINUS)/.test(line)) && { has: "order" }),
        };
      }
      case "union":
        return { lines: branches(p) };
      case "optional":
        return {
          lines: [...first(p.left), ...wrapped("OPTIONAL {", [...first(p.right), ...filter(p.condition)])],
          has: "order",
        };
      case "minus":
        return { lines: [...first(p.left), ...wrapped("MINUS {", group(p.right).lines)], has: "order" };
      case "filter":
        return { lines: [...group(p.operand).lines, ...filter(p.condition)], has: "filter" };
      case "select":
        return { lines: wrapped("{", select(p.inScope, p.operand)) };
    }
  };
  const top = pattern.kind === "core" && pattern.pattern.kind === "select" ? unfolded(pattern.pattern) : pattern;
  return select(variables, top.kind === "select" && top.inScope.length === variables.length ? top.operand : top);
}

/** SPARQL has no SELECT of nothing, so that selects a variable which is never bound. A name that SPARQL does not allow is changed, in a comment too. */
export function writeStandard(pattern: StandardPattern, variables: readonly string[] = pattern.inScope): string {
  const used = new Set<string>();
  written(pattern, variables, (x) => used.add(x) && x, "");
  const taken = [...used];
  const free = (wanted: string): string => {
    const name = fresh(wanted, taken);
    taken.push(name);
    return name;
  };
  const illegal = /[^\w\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u3001-\uD7FF]|^$/g;
  const renamed = new Map([...used].flatMap((x) => (x.match(illegal) ? [[x, free(x.replace(illegal, "_"))]] : [])));
  const text = written(pattern, variables, (x) => renamed.get(x) ?? x, free("none")).join("\n");
  return [
    ...variables.flatMap((x) =>
      renamed.has(x) ? [`# ?${renamed.get(x)} stands for ${JSON.stringify(x).replaceAll("\\", "/")}`] : [],
    ),
    ...(/[\s(]:\w/.test(text) ? ["PREFIX : <http://example.org/>"] : []),
    ...(text.includes("bc:") ? [`PREFIX bc: <${RESERVED}>`] : []),
    text,
  ].join("\n");
}
