/** A translation as files, and in words. */

import type { DataFile } from "../../src/semantics/text/data-files.js";
import type { AsPrinted, Translation } from "./translate.js";

const STYLE = { sparql: ["rq", "#"], datalog: ["dl", "%"], mra: ["ra", "#"], sql: ["sql", "--"] } as const;

export const filesOf = ({ language, query, data = [] }: Translation): DataFile[] => [
  { name: `query.${STYLE[language][0]}`, text: `${query}\n` },
  ...data,
];

/** SQL is one script that runs as it stands; the other languages have a heading for each file. */
export function asText(translation: Translation): string {
  const { language, query, data } = translation;
  if (data === undefined || language === "sql") return `${data?.[0]?.text ?? ""}${query}`;
  return filesOf(translation)
    .map(({ name, text }) => `${STYLE[language][1]} ---- ${name} ----\n${text}`)
    .join("\n")
    .trimEnd();
}

export function complaint({ failure }: AsPrinted): string | undefined {
  if (failure?.verdict === "undefined")
    return `as printed, the translation is undefined: ${failure.reason} (${failure.place})`;
  return (
    failure &&
    (failure.verdict === "diverges"
      ? `as printed, the translation never ends (${failure.place})`
      : "as printed, the translation gives a wrong answer on this data")
  );
}
