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

/** What is wrong with the translation; the front end says under which reading. */
export function complaint(failure: NonNullable<AsPrinted["failure"]>): string {
  switch (failure.verdict) {
    case "undefined":
      return `the translation is undefined: ${failure.reason} (${failure.place})`;
    case "diverges":
      return `the translation never ends (${failure.place})`;
    case "refuted":
      return "the translation gives a wrong answer on this data";
  }
}
