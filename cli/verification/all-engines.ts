import { join } from "node:path";
import * as Effect from "effect/Effect";
import { catalogue } from "../../check/claims/catalogue.js";
import type { Budget } from "../../check/crosscheck/compare.js";
import { crosscheck } from "../../check/crosscheck/compare.js";
import { startPeer } from "../../check/crosscheck/peers.js";
import type { EngineName, EngineResult, Stage } from "../../check/crosscheck/schema.js";
import { CROSSCHECK_FILE, type Crosscheck, ENGINES } from "../../check/crosscheck/schema.js";
import { crosscheckPage } from "../../check/report/pages/crosscheck-page.js";
import type { ClaimResult } from "../../check/results/schema.js";
import { decide } from "../../check/run/decide.js";
import { isDerived } from "../../src/lemmas/stating/claim.js";
import { counted } from "../../src/syntax/text/numbers.js";
import type { CommandError } from "../files/disk.js";
import { fallible, textIfThere } from "../files/disk.js";
import { installedVersion, requireInstalled } from "../files/installed-engines.js";
import { replaceFiles, requireWritable } from "../files/replace-files.js";
import { ourPages, refuseForeign, storedExtras, storedUnder } from "../files/report-folder.js";

export { surprisesOf } from "../../check/crosscheck/compare.js";

export interface CrosscheckOptions extends Budget {
  readonly out: string;
  readonly force: boolean;
  readonly tell: (message: string) => void;
}

const PAGE = "crosscheck.html";

/** The results that have witnesses, for a folder that holds none. */
const quickResults = (): ClaimResult[] =>
  catalogue.filter((c) => !isDerived(c) && (c.printed !== "holds" || c.findings.length > 0)).map((c) => decide(c));

/** The engine is closed afterwards, also if the comparison fails. */
function onEngine(
  engine: EngineName,
  claims: readonly ClaimResult[],
  options: CrosscheckOptions,
): Effect.Effect<EngineResult> {
  const onStage = ({ comparisons, name }: Stage): void =>
    options.tell(`${engine}: ${counted(comparisons, "comparison")} on ${name}`);
  return Effect.acquireUseRelease(
    Effect.promise(() => startPeer(engine, installedVersion(engine) ?? "")),
    (peer) => Effect.promise(() => crosscheck(engine, peer, claims, options, onStage)),
    (peer) => Effect.promise(() => peer.close()),
  );
}

/** For each engine the fresh result, unless the stored one is a larger run on the same version. */
function kept(
  stored: readonly EngineResult[],
  results: readonly EngineResult[],
  { out, force, tell }: CrosscheckOptions,
): EngineResult[] {
  return ENGINES.flatMap((engine) => {
    const old = stored.find((result) => result.engine === engine);
    const fresh = results.find((result) => result.engine === engine);
    const isOutdone =
      old && fresh && !force && old.version === fresh.version && Number(old.comparisons) > Number(fresh.comparisons);
    if (isOutdone) tell(`${out} holds a larger run on ${engine}, left as it is; use --out DIR or --force`);
    return (isOutdone ? old : (fresh ?? old)) ?? [];
  });
}

/** As they stand in the file, with their keys in its order and with any that a later release added. */
const storedEngines = (out: string, force: boolean): Effect.Effect<readonly EngineResult[], CommandError> =>
  Effect.gen(function* () {
    if ((yield* storedExtras(out, force)).crosscheck === undefined) return [];
    const stored: Crosscheck = JSON.parse((yield* textIfThere(join(out, CROSSCHECK_FILE))) ?? "");
    return stored.engines;
  });

export const crosscheckAll = (
  engines: readonly EngineName[],
  options: CrosscheckOptions,
): Effect.Effect<Crosscheck, CommandError> =>
  Effect.gen(function* () {
    const { out } = options;
    yield* fallible(() => requireInstalled(engines));
    yield* requireWritable(out);
    const stored = yield* storedEngines(out, options.force);
    yield* refuseForeign(out, [PAGE], yield* ourPages(out, [PAGE]));
    const claims = (yield* storedUnder(out, undefined, options.force))?.claims ?? quickResults();
    const results = yield* Effect.forEach(engines, (engine) => onEngine(engine, claims, options));
    const all: Crosscheck = { format: 1, engines: kept(stored, results, options) };
    const files = new Map([
      [PAGE, crosscheckPage(all)],
      [CROSSCHECK_FILE, `${JSON.stringify(all, null, 1)}\n`],
    ]);
    yield* replaceFiles(out, files);
    return { format: 1, engines: results };
  });
