import * as Command from "effect/cli/Command";
import * as Effect from "effect/Effect";
import { fallible } from "../files/disk.js";
import { requireWritable } from "../files/replace-files.js";
import { exitWith } from "../terminal/exit.js";
import { say, sayJson, warn } from "../terminal/terminal.js";
import { concluded, report, searchFlags } from "./search-flags.js";
import { queryArgument, queryTools } from "./user-input.js";

const config = { query: queryArgument("query"), ...searchFlags };

export const duplicatesCommand = Command.make("duplicates", config, ({ query, json, ...options }) =>
  exitWith(
    Effect.gen(function* () {
      const { readQuery, duplicates, duplicatesWording } = yield* queryTools;
      if (options.out !== undefined) yield* requireWritable(options.out);
      const q = yield* readQuery(query, warn);
      const result = yield* fallible(() => duplicates(q, options));
      const found = result.counterexample;
      if (json) sayJson(result);
      else say(report(duplicatesWording(result), found, [[query, found?.answer]]));
      return yield* concluded(q, result, options);
    }),
  ),
).pipe(
  Command.withDescription("Prove that no row of a query can repeat, or show a database on which one does"),
  Command.withExamples([{ command: "bagcheck duplicates query.rq", description: "Does it need its DISTINCT?" }]),
);
