/** Text for pdflatex, with no package. */

const inMath = (characters: string, names: string): [string, string][] =>
  names.split(" ").map((name, i) => [[...characters][i] ?? "", `$${name}$`]);

const SPECIAL: ReadonlyMap<string, string> = new Map([
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  ["§", "\\S{}"],
  ["á", "{\\'a}"],
  ["…", "\\dots{}"],
  ["“", "``"],
  ["”", "''"],
  ...[..."#$%&_{}"].map((character): [string, string] => [character, `\\${character}`]),
  ...inMath("<>|", "< > |"),
  ...inMath("φψδμγΛ", String.raw`\varphi \psi \delta \mu \gamma \Lambda`),
  ...inMath("∧∨¬⊥↦→×", String.raw`\land \lor \neg \bot \mapsto \to \times`),
  ...inMath("₁₂₃", "_1 _2 _3"),
]);

export const latex = (text: string): string =>
  [...text].map((character) => SPECIAL.get(character) ?? character).join("");
