/** The three waits of someone who works on bagcheck, for this checkout and for a commit to compare against. */

import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { columns } from "../cli/terminal/terminal.js";
import { median, secondsOf } from "./measure.js";

const EDITED = "src/semantics/sparql.ts";

interface Wait {
  readonly name: string;
  readonly args: readonly string[];
  readonly rounds: number;
  readonly prepare?: (checkout: string) => void;
}

const WAITS: readonly Wait[] = [
  {
    name: "from an edit in src/ to the quick guard's verdict",
    args: ["run", "verify", "--", "--check", "--profile", "quick"],
    rounds: 5,
    // A new statement, so that the compiler has to check and write the file again.
    prepare: (checkout) => appendFileSync(join(checkout, EDITED), "void 0;\n"),
  },
  { name: "npm run verify", args: ["run", "verify"], rounds: 1 },
  { name: "npm test", args: ["test"], rounds: 1 },
];

const run = (program: string, args: readonly string[], cwd: string): string =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });

/** The files as they are now, committed or not. The waits edit and write, which they should not do here. */
function copyOfThisCheckout(folder: string): void {
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], ".").split("\0");
  for (const file of files.filter((name) => existsSync(name))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    cpSync(file, join(folder, file));
  }
}

function copyOfCommit(commit: string, folder: string): void {
  run("git", ["clone", "--quiet", "--no-checkout", ".", folder], ".");
  run("git", ["checkout", "--quiet", commit], folder);
}

/** The checkouts take turns, so that a change in the machine's speed meets them alike. */
function medians({ args, rounds, prepare }: Wait, checkouts: readonly string[]): number[] {
  const times = checkouts.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, checkout] of checkouts.entries()) {
      prepare?.(checkout);
      times[i]?.push(secondsOf(() => run("npm", args, checkout)));
    }
  }
  return times.map(median);
}

/** `against` is the hash of a commit. */
export function waits(folder: string, against: string | undefined): string {
  const now = join(folder, "now");
  const then = join(folder, "then");
  copyOfThisCheckout(now);
  if (against) copyOfCommit(against, then);
  const checkouts = against ? [now, then] : [now];
  for (const checkout of checkouts) run("npm", ["ci"], checkout);
  const rows = WAITS.map((wait) => {
    const [ours = Number.NaN, theirs] = medians(wait, checkouts);
    return [
      wait.name,
      ours.toFixed(1),
      ...(theirs ? [theirs.toFixed(1), `${Math.round((100 * ours) / theirs)}%`] : []),
    ];
  });
  return columns([["wait", "now, s", ...(against ? [`${against}, s`, "share"] : [])], ...rows]);
}
