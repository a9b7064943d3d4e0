/** Every file of the reports, from the results. Nothing here reads a clock or the disk. */

import type { LawResult } from "../../queries/laws/check-laws.js";
import type { Claim } from "../../src/lemmas/stating/claim.js";
import { catalogue } from "../claims/catalogue.js";
import type { Crosscheck } from "../crosscheck/schema.js";
import type { CodeCoverage } from "../results/code-coverage.js";
import { COVERAGE_FILE } from "../results/code-coverage.js";
import { failingBelow } from "../results/fates.js";
import type { Files } from "../results/files.js";
import type { Results } from "../results/schema.js";
import { WHAT_IF_PAGE, type WhatIf } from "../results/what-if.js";
import { corrigendumPage } from "./corrigendum/as-html.js";
import { corrigendumLatex } from "./corrigendum/as-latex.js";
import { corrigendum } from "./corrigendum/document.js";
import { LAWS_FILE } from "./laws-file.js";
import { whatIfPage } from "./other-semantics/what-if-page.js";
import { claimPage } from "./pages/claim-page.js";
import { crosscheckPage } from "./pages/crosscheck-page.js";
import { errataPage } from "./pages/errata-page.js";
import { indexPage } from "./pages/index-page.js";
import { lawsPage } from "./pages/laws-page.js";
import { bibliography, summaryTable } from "./parts/citation.js";
import { witnessFiles } from "./parts/witness-files.js";

/** What other commands measure and the pages show. It is stored beside results.json. */
export interface Extras {
  readonly coverage: CodeCoverage["claims"];
  readonly crosscheck: Crosscheck | undefined;
  readonly laws: readonly LawResult[] | undefined;
  readonly whatIf: WhatIf | undefined;
}

/** The pages of the `claims`, and the files about all the results. */
export async function siteFiles(
  claims: readonly Claim[],
  results: Results,
  { coverage, crosscheck, laws, whatIf }: Extras,
): Promise<Files> {
  const pages = new Set(results.claims.map(({ id }) => id));
  const own = results.claims.flatMap((result) => {
    const claim = claims.find(({ id }) => id === result.id);
    if (claim === undefined) return [];
    const html = claimPage(claim, result, {
      pages,
      code: coverage[claim.id],
      isListed: catalogue.includes(claim),
      restsOn: failingBelow(claim, results),
    });
    return [[`${claim.id}.html`, html] as const, ...witnessFiles(result)];
  });
  const measured = results.claims.flatMap(({ id }) =>
    coverage[id] ? [`${JSON.stringify(id)}:${JSON.stringify(coverage[id])}`] : [],
  );
  const shared = new Map([
    ...(measured.length > 0 ? [[COVERAGE_FILE, `{"format":1,"claims":{\n${measured.join(",\n")}\n}}\n`] as const] : []),
    ["errata.html", errataPage(results)],
    ["corrigendum.html", corrigendumPage(corrigendum(results))],
    ["corrigendum.tex", corrigendumLatex(corrigendum(results))],
    ["crosscheck.html", crosscheckPage(crosscheck)],
    [WHAT_IF_PAGE, whatIfPage(whatIf)],
    ["equiv-laws.html", lawsPage(laws)],
    ...(laws ? [[LAWS_FILE, `${JSON.stringify({ format: 1, laws }, null, 1)}\n`] as const] : []),
    ["citations.bib", bibliography(results)],
    ["summary.tex", summaryTable(results)],
    ["index.html", await indexPage(catalogue, results)],
  ]);
  // An own claim may have the name of one of these pages, and then keeps it.
  for (const id of pages) shared.delete(`${id}.html`);
  return new Map([...own, ...shared]);
}
