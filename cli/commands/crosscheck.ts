import { join } from "node:path";
import * as Command from "effect/cli/Command";
import * as Flag from "effect/cli/Flag";
import * as Effect from "effect/Effect";
import { ENGINES } from "../../check/crosscheck/schema.js";
import { grouped } from "../../src/syntax/text/numbers.js";
import { exitWith } from "../terminal/exit.js";
import { columns, say, sayJson, warn } from "../terminal/terminal.js";
import { countFlag, jsonFlag, outFlag, switchFlag } from "./flags.js";

const config = {
  engines: Flag.Literals("engine", ENGINES).pipe(
    Flag.withDescription("Only this engine; may be repeated"),
    Flag.atLeast(0),
  ),
  seconds: countFlag("time-limit", "Seconds for each engine (default: 600)", 1, 86_400),
  comparisons: countFlag("comparisons", "A small run: about so many sampled comparisons for each engine", 1, 1_000_000),
  out: outFlag,
  force: switchFlag("force", "Replace a stored run even if it is larger"),
  json: jsonFlag,
};

export const crosscheckCommand = Command.make("crosscheck", config, ({ engines, seconds = 600, json, ...options }) =>
  exitWith(
    Effect.gen(function* () {
      const { crosscheckAll, surprisesOf } = yield* Effect.promise(() => import("../verification/all-engines.js"));
      const chosen = ENGINES.filter((engine) => engines.length === 0 || engines.includes(engine));
      const results = yield* crosscheckAll(chosen, { ...options, seconds, tell: warn });
      const surprises = results.engines.flatMap((result) =>
        surprisesOf(result).map((text) => `\nNew on ${result.engine}: ${text}`),
      );
      const rows = results.engines.map((result) => {
        const known = result.disagreements.reduce((sum, one) => sum + (one.known ? Number(one.count) : 0), 0);
        const confirmed = [result.witnesses, result.tables].map((some) =>
          some.length > 0 ? `${some.filter(({ asExpected }) => asExpected).length} of ${some.length}` : "-",
        );
        return [
          result.engine,
          result.version,
          grouped(result.comparisons),
          grouped(known),
          String(surprisesOf(result).length),
          ...confirmed,
        ];
      });
      const heading = ["engine", "version", "comparisons", "known differences", "new", "witness sides", "table cells"];
      if (json) sayJson(results);
      else
        say([columns([heading, ...rows]), ...surprises, `\nSee ${join(options.out, "crosscheck.html")}.`].join("\n"));
      const isCutShort = results.engines.some(({ stages }) => stages.some(({ extent }) => extent === "cut short"));
      if (isCutShort) warn(`incomplete: the time limit of ${seconds} s cut a stage short`);
      return surprises.length > 0 ? "unexpected" : isCutShort ? "incomplete" : "ok";
    }),
  ),
).pipe(
  Command.withDescription("Compare the evaluators with Oxigraph, Comunica and PostgreSQL"),
  Command.withExamples([{ command: "bagcheck crosscheck --engine postgres --out scratch", description: "One engine" }]),
);
