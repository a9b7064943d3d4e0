import { join } from "node:path";
import * as Command from "effect/cli/Command";
import * as Flag from "effect/cli/Flag";
import * as Effect from "effect/Effect";
import type { AsPrinted } from "../../queries/translate/translate.js";
import { asText, complaint, filesOf } from "../../queries/translate/wording.js";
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
      if (to !== "sparql") for (const { message } of valueEqualityWarnings(q, database)) warn(message);
      const { translation, failure, findings } = result;
      const problem = result.failure && `as printed, ${complaint(result.failure)}`;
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
