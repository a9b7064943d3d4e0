import type { Budget } from "../../check/crosscheck/compare.js";
import { crosscheck } from "../../check/crosscheck/compare.js";
import { requireInstalled, startPeer } from "../../check/crosscheck/peers.js";
import type { EngineName, EngineResult } from "../../check/crosscheck/schema.js";
import { CROSSCHECK_FILE, type Crosscheck, ENGINES } from "../../check/crosscheck/schema.js";
import { crosscheckPage } from "../../check/report/pages/crosscheck-page.js";
import { counted } from "../../check/results/wording.js";
import { decide } from "../../check/run/decide.js";
import { catalogue } from "../../src/lemmas/catalogue.js";
import { isDerived } from "../../src/lemmas/stating/claim.js";
import { isOurPage, storedExtras } from "../files/publish.js";
import { refuseForeign, replaceFiles, storedResults } from "../files/report-folder.js";

export { surprisesOf } from "../../check/crosscheck/compare.js";

export interface CrosscheckOptions extends Budget {
  readonly out: string;
  readonly force: boolean;
  readonly tell: (message: string) => void;
}

export async function crosscheckAll(
  engines: readonly EngineName[],
  { out, force, tell, ...budget }: CrosscheckOptions,
): Promise<Crosscheck> {
  requireInstalled(engines);
  const stored = storedExtras(out).crosscheck?.engines ?? [];
  if (!isOurPage(out, "crosscheck.html")) refuseForeign(out, ["crosscheck.html"], []);
  // The witnesses are those of the folder; one without results gets them from a quick search.
  const claims =
    storedResults(out)?.claims ??
    catalogue.filter((c) => !isDerived(c) && (c.printed !== "holds" || c.findings.length > 0)).map((c) => decide(c));
  const results: EngineResult[] = [];
  for (const engine of engines) {
    const peer = await startPeer(engine);
    results.push(
      await crosscheck(engine, peer, claims, budget, (stage) =>
        tell(`${engine}: ${counted(stage.comparisons, "comparison")} on ${stage.name}`),
      ),
    );
    await peer.close();
  }
  const kept = ENGINES.flatMap((engine) => {
    const [old, fresh] = [stored, results].map((some) => some.find((result) => result.engine === engine));
    const isOutdone =
      old && fresh && !force && old.version === fresh.version && Number(old.comparisons) > Number(fresh.comparisons);
    if (isOutdone) tell(`${out} holds a larger run on ${engine}, left as it is; use --out DIR or --force`);
    return (isOutdone ? old : (fresh ?? old)) ?? [];
  });
  const all: Crosscheck = { format: 1, engines: kept };
  replaceFiles(
    out,
    new Map([
      ["crosscheck.html", crosscheckPage(all)],
      [CROSSCHECK_FILE, `${JSON.stringify(all, null, 1)}\n`],
    ]),
  );
  return { format: 1, engines: results };
}
