// Prints, as JSON, the lines and branches of src/ that the quick check of each named claim runs.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import v8 from "@vitest/coverage-v8";

await v8.startCoverage({ isolate: true });
const { catalogue } = await import("../dist/check/claims/catalogue.js");
const { decide } = await import("../dist/check/run/decide.js");

// The provider's public interface merges all tests into one report, so this calls the step below it.
const provider = Object.assign(await v8.getProvider(), { options: {} });
const dist = new URL("../dist/", import.meta.url);
const root = new URL("../", import.meta.url);
const sources = readdirSync(new URL("src", root), { recursive: true })
  .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
  .map((name) => `src/${name.replaceAll("\\", "/")}`)
  .sort();
const compiled = (source) => new URL(source.replace(/\.ts$/, ".js"), dist).href;

async function measured(source, functions) {
  const url = compiled(source);
  const map = JSON.parse(readFileSync(new URL(`${url}.map`), "utf8"));
  map.sources = [new URL(source, root).href];
  const code = readFileSync(fileURLToPath(url), "utf8");
  const coverage = provider.createCoverageMap();
  coverage.merge(await provider.remapCoverage(url, 0, { code, map }, functions));
  const [file] = coverage.files().map((name) => coverage.fileCoverageFor(name));
  const lines = Object.entries(file?.getLineCoverage() ?? {});
  const branches = Object.entries(file?.b ?? {}).flatMap(([id, counts]) =>
    counts.map((n) => [file.branchMap[id].loc.start.line, n]),
  );
  const where = (counted, wasRun) => counted.filter(([, n]) => n > 0 === wasRun).map(([line]) => Number(line));
  return {
    run: where(lines, true),
    missed: where(lines, false),
    taken: where(branches, true),
    notTaken: where(branches, false),
  };
}

const untouched = Object.fromEntries(
  await Promise.all(sources.map(async (source) => [source, await measured(source, [])])),
);
const claims = {};
// Unoptimized, the large and the random cases would take minutes.
const searched = (laws = []) => laws.filter((law) => !law.isPastTheSearch);
for (const whole of catalogue.filter(({ id }) => process.argv.includes(id))) {
  const claim = { ...whole, laws: searched(whole.laws), ofTheRepair: searched(whole.ofTheRepair) };
  // A first run fills the caches, so that the figures do not depend on which claims came before.
  decide(claim);
  await v8.takeCoverage();
  decide(claim);
  const scripts = new Map((await v8.takeCoverage()).result.map(({ url, functions }) => [url, functions]));
  claims[claim.id] = { ...untouched };
  for (const source of sources.filter((name) => scripts.has(compiled(name)))) {
    claims[claim.id][source] = await measured(source, scripts.get(compiled(source)));
  }
}
console.log(JSON.stringify(claims));
