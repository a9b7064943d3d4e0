import { join } from "node:path";
import * as Command from "effect/cli/Command";
import * as Flag from "effect/cli/Flag";
import * as Effect from "effect/Effect";
import type { AsPrinted, Translation } from "../../queries/translate/translate.js";
import type { DataFile } from "../../src/semantics/text/data-files.js";
import { fallible, inFile } from "../files/disk.js";
import { exitWith } from "../terminal/exit.js";
import { say, sayJson, warn } from "../terminal/terminal.js";
import { jsonFlag, switchFlag } from "./flags.js";
import { overwriteFlag, queryArgument, queryTools, saveFlag } from "./user-input.js";

const config = {
  query: queryArgument("query"),
  to: Flag.Literals("to", ["sparql", "datalog", "mra", "sql"]).pipe(Flag.withDescription("The target language")),
  data: Flag.String("data").pipe(
    Flag.withDescription("Translate this database too"),
    Flag.withMetavar("DATA"),
    Flag.withDefault(undefined),
  ),
  asPrinted: switchFlag("as-printed", "Use the paper's text, with no repair"),
  out: saveFlag("the query and the database"),
  force: overwriteFlag,
  json: jsonFlag,
};

const STYLE = { sparql: ["rq", "#"], datalog: ["dl", "%"], mra: ["ra", "#"], sql: ["sql", "--"] } as const;

const filesOf = ({ language, query, data = [] }: Translation): DataFile[] => [
  { name: `query.${STYLE[language][0]}`, text: `${query}\n` },
  ...data,
];

/** SQL is one script that runs as it stands; the other languages have a heading for each file. */
function asText(translation: Translation): string {
  const { language, query, data } = translation;
  if (data === undefined || language === "sql") return `${data?.[0]?.text ?? ""}${query}`;
  return filesOf(translation)
    .map(({ name, text }) => `${STYLE[language][1]} ---- ${name} ----\n${text}`)
    .join("\n")
    .trimEnd();
}

function complaint({ failure }: AsPrinted): string | undefined {
  if (failure?.verdict === "undefined")
    return `as printed, the translation is undefined: ${failure.reason} (${failure.place})`;
  return (
    failure &&
    (failure.verdict === "diverges"
      ? `as printed, the translation never ends (${failure.place})`
      : "as printed, the translation gives a wrong answer on this data")
  );
}

export const translateCommand = Command.make("translate", config, ({ query, to, data, asPrinted, out, force, json }) =>
  exitWith(
    Effect.gen(function* () {
      const { readQuery, readData, valueEqualityWarnings, translate, translateAsPrinted, save } = yield* queryTools;
      const q = yield* readQuery(query, warn);
      const database = data === undefined ? undefined : yield* readData(q, data, warn);
      const result: AsPrinted = yield* inFile(
        query,
        fallible(() =>
          asPrinted ? translateAsPrinted(q, to, database) : { translation: translate(q, to, database), findings: [] },
        ),
      );
      if (to !== "sparql") valueEqualityWarnings(q, database).forEach(warn);
      const { translation, failure, findings } = result;
      const problem = complaint(result);
      if (problem !== undefined) warn(problem);
      for (const { id, title, place } of findings)
        warn(
          `${failure ? "finding" : "warning: this may be wrong on some data; see the finding"} ${id}: ${title} (${place})`,
        );
      if (translation && out !== undefined) yield* save(out, filesOf(translation), force);
      if (json)
        sayJson({
          language: to,
          ...translation,
          ...(asPrinted && { findings: findings.map(({ id }) => id) }),
          ...(failure && { verdict: failure.verdict }),
        });
      else if (translation)
        say(
          out === undefined
            ? asText(translation)
            : filesOf(translation)
                .map(({ name }) => join(out, name))
                .join("\n"),
        );
      return failure ? "unexpected" : "ok";
    }),
  ),
).pipe(
  Command.withDescription("Write a query in another language, keeping its multiplicities"),
  Command.withExamples([
    {
      command: "bagcheck translate query.rq --to datalog --data data.ttl --out translated",
      description: "With its data, as files that eval reads",
    },
  ]),
);
