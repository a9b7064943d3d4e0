/** The short commands, beside a Node that does nothing. */

import { columns } from "../cli/terminal/terminal.js";
import { BAGCHECK, median, timed } from "./measure.js";

const EXAMPLE = "examples/or-as-union";
const QUICK_CHECK = ["--check", "--profile", "quick"];

/** The arguments, and how many runs the median is taken of. */
const RUNS: readonly (readonly [readonly string[], number])[] = [
  [["--version"], 11],
  [["eval", `${EXAMPLE}/before.rq`, `${EXAMPLE}/trips.ttl`], 11],
  [["equiv", `${EXAMPLE}/before.rq`, `${EXAMPLE}/after.rq`], 11],
  [["verify", ...QUICK_CHECK], 3],
  [["verify", "sparql-to-datalog", ...QUICK_CHECK], 3],
  [["verify", "mra-to-sparql", ...QUICK_CHECK], 3],
  [["verify", "error-formula", ...QUICK_CHECK], 3],
];

function medianSeconds(args: readonly string[], times: number): number {
  const codes = args.includes("equiv") ? [1] : [0];
  return median(Array.from({ length: times }, () => timed(args, codes).seconds));
}

export function waiting(): string {
  const bare = medianSeconds(["-e", ""], 11);
  const rows = RUNS.map(([args, times]) => {
    const seconds = medianSeconds([BAGCHECK, ...args], times);
    return [args.join(" "), seconds.toFixed(2), (seconds / bare).toFixed(1)];
  });
  return columns([["command", "median, s", "times bare Node"], ["bare Node", bare.toFixed(3), "1"], ...rows]);
}
