/** bagcheck's notations for queries, conditions and data, set in TeX as the paper sets them. */
import { tex } from "../../../src/lemmas/errata/model/notation.js";

const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...["AND", "UNION", "EXCEPT", "FILTER"].map((word) => [word, `\\${word}\\allowbreak`] as const),
  ...["bound", "false", "true", "NULL"].map((word) => [word, `\\${word}`] as const),
  ...Object.entries({
    ":-": tex`\gets`,
    SELECT: tex`\SELECT\,`,
    not: tex`\neg`,
    "!": tex`\neg`,
    "&&": tex`\land`,
    "||": tex`\lor`,
    select: tex`\sigma`,
    project: tex`\pi`,
    rename: tex`\rho`,
    join: tex`\bowtie`,
    union: tex`\cup`,
    except: tex`\setminus`,
    "{": tex`\{`,
    "}": tex`\}`,
    "{}": tex`\emptyset`,
    "↦": tex`\mapsto`,
    "⊥": tex`\bot`,
    μ: tex`\mu`,
  }),
]);

const TOKEN = /(select|project|rename)\[([^\]]*)\]|:-|&&|\|\||\{\}|\??\w+|\S/g;

/** The paper calls the attribute att_1 A₁, and writes its variables in capitals. A fresh name's underscores become primes. */
function name(word: string): string {
  if (word.startsWith("?")) return `{?${name(word.slice(1).replace(/^[xyz]$/, (x) => x.toUpperCase()))}}`;
  if (/._$/.test(word)) return `{${name(word.slice(0, -1))}}'`;
  const [, stem = "", digits] = /^([A-Za-z]+)(?:_?(\d+))?$/.exec(word) ?? [];
  if (stem === "") return /^\d+$/.test(word) ? word : tex`\mathit{${word.replaceAll("_", "\\_")}}`;
  const letter = stem === "att" ? "A" : stem === "alpha" ? tex`\alpha` : stem.length > 1 ? tex`\mathit{${stem}}` : stem;
  return digits === undefined ? letter : `${letter}_{${digits}}`;
}

function token([text, operator, subscript]: RegExpExecArray): string {
  if (operator !== undefined) return `${SYMBOLS.get(operator)}_{${subscript ? inTex(subscript) : tex`\emptyset`}}`;
  return SYMBOLS.get(text) ?? (/\w/.test(text) ? name(text) : /[(),=/]/.test(text) ? text : tex`\square`);
}

/** A pattern, an expression, a condition, a rule or a value. Declarations, prefixes and quotes are left out. */
export function inTex(text: string): string {
  const plain = text
    .replace(/^(relation|PREFIX) .*\n/gm, "")
    .replace(/<http:\/\/example\.org\/(\w+)>|bc:(\w+)/g, "$1$2")
    .replace(/\[\?[^\]]*\]|['"]|\.$/g, "")
    .replace(/(\?\w+) (?=\?)/g, "$1, ");
  return [...plain.matchAll(TOKEN)]
    .map(token)
    .join(" ")
    .replace(/(\\\}|\\emptyset) \(/g, "$1\\, (");
}

/** (L, Π), as the formula for the goal and one for each rule. */
export function programInTex(text: string): { readonly goal: string; readonly rules: readonly string[] } {
  const rules = text.trim().split("\n");
  return { goal: inTex(rules.pop()?.replace("?-", "") ?? ""), rules: rules.map(inTex) };
}

const MOST_COPIES_WRITTEN = 4;

/** Facts or tuples such as `r(a) ×2`, as a multiset. */
export function bagInTex(text: string): string {
  const members = [...text.matchAll(/(\w*\([^)]*\))(?: ×(\d+))?/g)].flatMap(([, member = "", copies = "1"]) =>
    Number(copies) > MOST_COPIES_WRITTEN
      ? [tex`${inTex(member)} \times ${copies}`]
      : Array.from({ length: Number(copies) }, () => inTex(member)),
  );
  return members.length === 0 ? tex`\emptyset` : tex`\lbag ${members.join(", ")} \rbag`;
}
