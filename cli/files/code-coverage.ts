/** Measures which code each claim's check runs. That needs a checkout. */

import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import * as Effect from "effect/Effect";
import { sourcePage } from "../../check/report/pages/source-page.js";
import type { ClaimCoverage, Lines } from "../../check/results/code-coverage.js";
import { figuresOf } from "../../check/results/code-coverage.js";
import { InputError } from "../../src/syntax/text/input-error.js";

const inCheckout = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export function requireCheckout(): void {
  if (!["scripts/coverage.mjs", "node_modules/istanbul-lib-instrument"].every((path) => existsSync(inCheckout(path)))) {
    throw new InputError("--coverage needs a checkout of bagcheck in which npm ci has run");
  }
}

interface MeasuredClaim {
  readonly id: string;
  readonly figures: ClaimCoverage;
  /** The annotated source, which no other page links to, since it need not be kept. */
  readonly listing: string;
}

export type Measured = readonly MeasuredClaim[];

const MOST_OUTPUT_BYTES = 1 << 28;

function measuredClaim(id: string, byFile: Readonly<Record<string, Lines>>): MeasuredClaim {
  const touched = Object.entries(byFile)
    .filter(([, { run }]) => run.length > 0)
    .map(([path, lines]) => ({ path, lines, source: readFileSync(inCheckout(path), "utf8") }));
  const files = Object.fromEntries(touched.map(({ path, lines }) => [path, figuresOf([lines])]));
  return { id, figures: { total: figuresOf(Object.values(byFile)), files }, listing: sourcePage(id, touched) };
}

/** The child process does not outlive the effect. */
export const measureCoverage = (ids: readonly string[]): Effect.Effect<Measured> =>
  Effect.promise(async (signal) => {
    // A large nursery, as the workers have.
    const args = ["--max-semi-space-size=32", inCheckout("scripts/coverage.mjs"), ...ids];
    const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: MOST_OUTPUT_BYTES, signal });
    const byClaim: Record<string, Record<string, Lines>> = JSON.parse(stdout);
    return Object.entries(byClaim).map(([id, byFile]) => measuredClaim(id, byFile));
  });
