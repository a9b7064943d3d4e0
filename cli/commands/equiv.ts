import * as Command from "effect/cli/Command";
import * as Effect from "effect/Effect";
import { fallible } from "../files/disk.js";
import { requireWritable } from "../files/replace-files.js";
import { exitWith } from "../terminal/exit.js";
import { say, sayJson, warn } from "../terminal/terminal.js";
import { switchFlag } from "./flags.js";
import { concluded, report, searchFlags } from "./search-flags.js";
import { queryArgument, queryTools } from "./user-input.js";

const config = {
  first: queryArgument("first"),
  second: queryArgument("second"),
  set: switchFlag("set", "Compare which rows there are, and ignore how often"),
  ...searchFlags,
};

export const equivCommand = Command.make("equiv", config, ({ first, second, json, ...options }) =>
  exitWith(
    Effect.gen(function* () {
      const { readQuery, equivalent, equivalenceWording } = yield* queryTools;
      if (options.out !== undefined) yield* requireWritable(options.out);
      const a = yield* readQuery(first, warn);
      const b = yield* readQuery(second, warn);
      const result = yield* fallible(() => equivalent(a, b, options));
      const found = result.counterexample;
      if (json) sayJson(result);
      else
        say(
          report(equivalenceWording(result, options.set, "--set"), found, [
            [first, found?.left],
            [second, found?.right],
          ]),
        );
      return yield* concluded(a, result, options);
    }),
  ),
).pipe(
  Command.withDescription(
    "Prove two queries the same, multiplicities included, or show a database on which they differ",
  ),
  Command.withExamples([
    {
      command: "bagcheck equiv before.rq after.rq --out counterexample",
      description: "And save the database, if there is one",
    },
  ]),
);
