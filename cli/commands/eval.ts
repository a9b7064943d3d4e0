import { once } from "node:events";
import * as Argument from "effect/cli/Argument";
import * as Command from "effect/cli/Command";
import * as Flag from "effect/cli/Flag";
import { W3C_FORMATS, w3cResults } from "../../queries/write/w3c-results.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { answerTable } from "../terminal/answer-table.js";
import { EXIT, exitWith, jsonFlag, say, sayJson, warn } from "../terminal/terminal.js";
import { queryArgument, userQueries } from "./user-input.js";

const config = {
  query: queryArgument("query"),
  data: Argument.String("data").pipe(
    Argument.withDescription("A .ttl, .nt, .dl or .csv file, or a folder of .csv files"),
  ),
  via: Flag.Literals("via", ["sparql", "datalog", "mra"]).pipe(
    Flag.withDescription("Go through the repaired simulation into this language, and back"),
    Flag.withDefault(undefined),
  ),
  format: Flag.Literals("format", ["table", ...W3C_FORMATS]).pipe(
    Flag.withDescription("For SPARQL, a W3C result format in place of the table"),
    Flag.withDefault("table"),
  ),
  json: jsonFlag,
};

async function stream(pieces: Iterable<string>): Promise<void> {
  let buffer = "";
  for (const piece of pieces) {
    buffer += piece;
    if (buffer.length < 1 << 16) continue;
    if (!process.stdout.write(buffer)) await once(process.stdout, "drain");
    buffer = "";
  }
  process.stdout.write(buffer);
}

export const evalCommand = Command.make("eval", config, ({ query, data, via, format, json }) =>
  exitWith(async () => {
    const { readQuery, readData, valueEqualityWarnings, evaluate, inQueryFile } = await userQueries();
    const q = readQuery(query, warn);
    if (format !== "table" && json) throw new InputError("choose one of --json and --format");
    if (format !== "table" && q.language !== "sparql")
      throw new InputError(`--format ${format} is a format for SPARQL results; use --json`);
    const database = readData(q, data, warn);
    valueEqualityWarnings(q, database).forEach(warn);
    const answer = inQueryFile(q, () => evaluate(q, database, via));
    if (json) sayJson(answer);
    else if (format === "table") say(answerTable(answer));
    else await stream(w3cResults(answer, format));
    return EXIT.ok;
  }),
).pipe(
  Command.withDescription("Answer a query, with multiplicities"),
  Command.withExamples([
    { command: "bagcheck eval query.rq data.ttl --via datalog", description: "By way of Datalog" },
  ]),
);
