import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as Argument from "effect/cli/Argument";
import * as Command from "effect/cli/Command";
import * as Flag from "effect/cli/Flag";
import { counted } from "../../check/results/wording.js";
import { Verdicts } from "../../kernel/format.js";
import type { Rechecked } from "../../kernel/recheck.js";
import { recheck } from "../../kernel/recheck.js";
import { script, startZ3 } from "../../kernel/solver.js";
import { onDisk, readJson } from "../files/json-file.js";
import { RESULTS_FILE, replaceFiles } from "../files/report-folder.js";
import { columns, EXIT, exitWith, jsonFlag, say, sayJson, warn } from "../terminal/terminal.js";

const config = {
  folder: Argument.String("dir").pipe(
    Argument.withDescription("The reports (default: reports)"),
    Argument.withDefault("reports"),
  ),
  smt: Flag.String("smt").pipe(
    Flag.withDescription("Also write the steps of each induction to DIR/<claim>.smt2"),
    Flag.withMetavar("DIR"),
    Flag.withDefault(undefined),
  ),
  json: jsonFlag,
};

function note({ status, reason, obligations = [], undecided = [] }: Rechecked): string {
  if (status === "undecided") return `${undecided.length} of ${counted(obligations.length, "step")}`;
  if (status === "partly") return "rests in part on a recorded value";
  return reason ?? (obligations.length > 0 ? counted(obligations.length, "step") : "");
}

export const recheckCommand = Command.make("recheck", config, ({ folder, smt, json }) =>
  exitWith(async () => {
    const { claims } = readJson(join(folder, RESULTS_FILE), Verdicts, "a bagcheck result");
    const read = (name: string): string | undefined => {
      const path = join(folder, name);
      return existsSync(path) ? onDisk(path, () => readFileSync(path, "utf8")) : undefined;
    };
    const solver = await startZ3();
    const all = recheck(claims, read, solver);
    solver?.close();
    if (smt !== undefined) {
      replaceFiles(
        smt,
        new Map(all.flatMap(({ claim, obligations }) => (obligations ? [[`${claim}.smt2`, script(obligations)]] : []))),
      );
    }
    const number = (wanted: Rechecked["status"]): number => all.filter(({ status }) => status === wanted).length;
    const verdict = number("rejected") > 0 ? "rejected" : number("undecided") > 0 ? "incomplete" : "accepted";
    if (json) {
      const certificates = all.map(({ obligations, ...rest }) => ({
        ...rest,
        ...(obligations && { steps: String(obligations.length) }),
      }));
      sayJson({ verdict, certificates });
    } else {
      const steps = all.reduce(
        (sum, { status, obligations = [] }) => sum + (status === "accepted" ? obligations.length : 0),
        0,
      );
      say(columns(all.map((one) => [one.path, one.status, note(one)])));
      say(
        `\n${counted(all.length, "certificate")}: ${number("accepted")} accepted (${counted(steps, "induction step")}), ${number("partly")} accepted in part, ${number("rejected")} rejected, ${number("undecided")} undecided.`,
      );
    }
    if (solver === undefined && number("undecided") > 0) {
      warn(
        "incomplete: the steps need Z3; run npm install z3-solver@5.2.0, or export them with --smt DIR (--json lists each one)",
      );
    }
    return { rejected: EXIT.unexpected, incomplete: EXIT.incomplete, accepted: EXIT.ok }[verdict];
  }),
).pipe(
  Command.withDescription("Re-decide the certificates with an independent kernel"),
  Command.withExamples([
    { command: "bagcheck recheck reports --smt steps", description: "And export the steps for another solver" },
  ]),
);
