import { join } from "node:path";
import * as Argument from "effect/cli/Argument";
import * as Command from "effect/cli/Command";
import * as Flag from "effect/cli/Flag";
import * as Effect from "effect/Effect";
import * as S from "effect/Schema";
import type { Scope } from "effect/Scope";
import type { Files } from "../../check/results/files.js";
import { RESULTS_FILE } from "../../check/results/files.js";
import type { Solver } from "../../recheck/inductions/solver.js";
import { script, startZ3 } from "../../recheck/inductions/solver.js";
import { Verdicts } from "../../recheck/model/format.js";
import type { Rechecked } from "../../recheck/recheck.js";
import { certificatePaths, recheck } from "../../recheck/recheck.js";
import { counted } from "../../src/syntax/text/numbers.js";
import { refuse, textIfThere } from "../files/disk.js";
import { readJson } from "../files/json-file.js";
import { replaceFiles } from "../files/replace-files.js";
import { exitWith } from "../terminal/exit.js";
import { columns, say, sayJson, warn } from "../terminal/terminal.js";
import { jsonFlag } from "./flags.js";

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

/** Z3, if it is installed; its threads end with the scope. */
const z3: Effect.Effect<Solver | undefined, never, Scope> = Effect.acquireRelease(Effect.promise(startZ3), (solver) =>
  Effect.sync(() => solver?.close()),
);

const scriptsOf = (all: readonly Rechecked[]): Files =>
  new Map(all.flatMap(({ claim, obligations }) => (obligations ? [[`${claim}.smt2`, script(obligations)]] : [])));

const OfASemantics = S.Struct({ semantics: S.optionalKey(S.String) });

const ENDINGS = { rejected: "unexpected", incomplete: "incomplete", accepted: "ok" } as const;

function note({ status, reason, obligations = [], undecided = [] }: Rechecked): string {
  if (status === "undecided") return `${undecided.length} of ${counted(obligations.length, "step")}`;
  return reason ?? (obligations.length > 0 ? counted(obligations.length, "step") : "");
}

function remark(one: Rechecked): string {
  const { established } = one;
  return note(one) === "" ? established : `${note(one)}. ${established}`;
}

export const recheckCommand = Command.make("recheck", config, ({ folder, smt, json }) =>
  exitWith(
    Effect.gen(function* () {
      const { claims } = yield* readJson(join(folder, RESULTS_FILE), Verdicts, "a bagcheck result");
      const { semantics } = yield* readJson(join(folder, RESULTS_FILE), OfASemantics, "a bagcheck result");
      if (semantics !== undefined)
        return yield* refuse(
          `these reports are of the semantics ${semantics}, and have no certificates; recheck knows only the paper's`,
          folder,
        );
      const texts = new Map<string, string | undefined>();
      for (const path of certificatePaths(claims)) texts.set(path, yield* textIfThere(join(folder, path)));
      const solver = yield* z3;
      const all = recheck(claims, (path) => texts.get(path), solver);
      if (smt !== undefined) yield* replaceFiles(smt, scriptsOf(all));
      const number = (wanted: Rechecked["status"]): number => all.filter(({ status }) => status === wanted).length;
      const verdict = number("rejected") > 0 ? "rejected" : number("undecided") > 0 ? "incomplete" : "accepted";
      const proved = claims.filter(({ proof, refutation }) => proof ?? refutation).map(({ id }) => id);
      if (json) {
        const certificates = all.map(({ obligations, ...rest }) => ({
          ...rest,
          ...(obligations && { steps: String(obligations.length) }),
        }));
        sayJson({ verdict, certificates, proofsNotChecked: proved });
      } else {
        const steps = all.reduce(
          (sum, { status, obligations = [] }) => sum + (status === "accepted" ? obligations.length : 0),
          0,
        );
        say(columns(all.map((one) => [one.path, one.status, remark(one)])));
        say(
          `\n${counted(all.length, "certificate")}: ${number("accepted")} accepted (${counted(steps, "induction step")}), ${number("partly")} accepted in part, ${number("rejected")} rejected, ${number("undecided")} undecided.`,
        );
      }
      if (proved.length > 0 && !json)
        say(
          `${counted(proved.length, "claim")} cite a proof in Coq. That is for npm run prove to check, and was not checked here.`,
        );
      if (solver === undefined && number("undecided") > 0) {
        warn(
          "incomplete: the steps need Z3; run npm install z3-solver@5.2.0, or export them with --smt DIR (--json lists each one)",
        );
      }
      return ENDINGS[verdict];
    }),
  ),
).pipe(
  Command.withDescription("Re-decide the certificates with evaluators that share no code with verify"),
  Command.withExamples([
    { command: "bagcheck recheck reports --smt steps", description: "And export the steps for another solver" },
  ]),
);
