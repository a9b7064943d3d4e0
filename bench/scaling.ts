import { join } from "node:path";
import type { Results } from "../check/results/schema.js";
import { largestCheck } from "../check/results/select.js";
import { columns } from "../cli/terminal/terminal.js";
import { grouped } from "../src/syntax/text/numbers.js";
import type { Measurement } from "./measure.js";
import { measure } from "./measure.js";

const growing = (variables: number, constants: number): string[] => [
  "sparql-to-datalog",
  "--variables",
  `${variables}`,
  "--constants",
  `${constants}`,
];

/** The arguments of `verify`, and whether to run it with one worker too. */
const RUNS: readonly (readonly [readonly string[], boolean])[] = [
  [["--profile", "default"], true],
  [growing(2, 1), false],
  [growing(2, 2), false],
];

/** Two workers against one, and memory against the number of queries. */
export function scaling(folder: string): string {
  const rows = RUNS.map(([args, alsoAlone]) => {
    const run = (jobs: string): Measurement =>
      measure(["verify", ...args, "--jobs", jobs, "--json", "--force", "--out", join(folder, "reports")]);
    const two = run("2");
    const one = alsoAlone ? run("1") : undefined;
    const { claims }: Results = JSON.parse(two.stdout);
    const largest = claims.length === 1 && claims[0]?.repaired ? largestCheck(claims[0].repaired) : undefined;
    const alone = one
      ? [one.seconds.toFixed(1), one.cpuSeconds.toFixed(1), (one.seconds / two.seconds).toFixed(2)]
      : [];
    return [
      args.join(" "),
      largest ? grouped(largest.queries) : "",
      two.seconds.toFixed(1),
      two.megabytes.toFixed(0),
      ...alone,
    ];
  });
  return columns([["verify", "queries", "2 workers, s", "peak MB", "1 worker, s", "its CPU, s", "speed-up"], ...rows]);
}
