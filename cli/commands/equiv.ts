import { join } from "node:path";
import * as Command from "effect/cli/Command";
import * as Effect from "effect/Effect";
import type { Equivalence } from "../../queries/compare/equivalent.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { fallible } from "../files/disk.js";
import { answerTable, visible } from "../terminal/answer-table.js";
import { exitWith } from "../terminal/exit.js";
import { say, sayJson, warn } from "../terminal/terminal.js";
import { countFlag, jsonFlag } from "./flags.js";
import { overwriteFlag, queryArgument, queryTools, saveFlag } from "./user-input.js";

const config = {
  first: queryArgument("first"),
  second: queryArgument("second"),
  terms: countFlag(
    "terms",
    "Bound: terms in each column, besides the constants it is compared with (default: 2, and up to 4 if that is cheap)",
    0,
    20,
  ),
  copies: countFlag("copies", "Bound: copies of one fact, in Datalog and the algebra (default: 2)", 1, 9),
  seconds: countFlag("time-limit", "Stop as incomplete after so many seconds (default: 60)", 1, 2_000_000),
  nodeLimit: countFlag("node-limit", "Stop as incomplete at so many diagram nodes", 2, 60_000_000),
  out: saveFlag("a counterexample, as data that eval reads,"),
  force: overwriteFlag,
  json: jsonFlag,
};

const ENDINGS = { "no-difference": "ok", different: "unexpected", incomplete: "incomplete" } as const;

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function report({ verdict, bounds, counterexample, limit }: Equivalence, names: readonly [string, string]): string {
  const { constants = 0, terms, copies = 1 } = bounds;
  const over = `${counted(terms ?? 0, "term")} in each column${constants > 0 ? ", besides the constants it is compared with" : ""}`;
  const bound = `${over}${copies > 1 ? `, and ${copies} copies of a fact` : ""}`;
  if (verdict === "incomplete")
    return `Incomplete: ${limit}. ${terms === undefined ? "No bound was searched whole." : `There is no difference up to ${bound}.`}`;
  if (counterexample === undefined)
    return `No difference up to ${bound}.${limit ? " The next bound costs more; ask for it with --terms." : ""}`;
  const { size, database, left, right } = counterexample;
  return [
    `Different, on ${size === "0" ? "the empty database" : `this database of ${counted(size, "fact")}`} (the fewest up to ${bound}):`,
    ...indented(database.map(visible)),
    ...[left, right].flatMap((answer, i) => [`${names[i]} gives`, ...indented(answerTable(answer).split("\n"))]),
  ].join("\n");
}

export const equivCommand = Command.make("equiv", config, ({ first, second, out, force, json, ...options }) =>
  exitWith(
    Effect.gen(function* () {
      const { readQuery, equivalent, save } = yield* queryTools;
      const a = yield* readQuery(first, warn);
      const b = yield* readQuery(second, warn);
      const result = yield* fallible(() => equivalent(a, b, options));
      if (json) sayJson(result);
      else say(report(result, [first, second]));
      if (out !== undefined && result.counterexample) {
        const { files } = result.counterexample;
        yield* save(out, files, force);
        warn(`the counterexample is in ${a.language === "mra" ? out : join(out, files[0]?.name ?? "")}`);
      }
      return ENDINGS[result.verdict];
    }),
  ),
).pipe(
  Command.withDescription("Search for a database on which two queries differ, multiplicities included"),
  Command.withExamples([
    {
      command: "bagcheck equiv before.rq after.rq --out counterexample",
      description: "And save the database, if there is one",
    },
  ]),
);
