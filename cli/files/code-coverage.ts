/** Measures which code each claim's check runs. That needs a checkout. */

import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import * as Effect from "effect/Effect";
import { sourcePage } from "../../check/report/pages/source-page.js";
import type { ClaimCoverage, CodeCoverage, Lines } from "../../check/results/code-coverage.js";
import { figuresOf } from "../../check/results/code-coverage.js";
import type { Files } from "../../check/results/files.js";
import { InputError } from "../../src/syntax/text/input-error.js";

const inCheckout = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export function requireCheckout(): void {
  if (!["scripts/coverage.mjs", "node_modules/@vitest/coverage-v8"].every((path) => existsSync(inCheckout(path)))) {
    throw new InputError("--coverage needs a checkout of bagcheck in which npm ci has run");
  }
}

export interface Measured {
  readonly claims: CodeCoverage["claims"];
  /** The annotated source, which no other page links to, since it need not be kept. */
  readonly listings: Files;
}

const MOST_PROCESSES = 8;
const MOST_OUTPUT_BYTES = 1 << 28;

/** By claim, and then by file. The child process does not outlive the effect. */
const linesOf = (ids: readonly string[]): Effect.Effect<Record<string, Record<string, Lines>>> =>
  Effect.promise(async (signal) => {
    // Optimized code does not count its calls, which would make the figures depend on timing.
    const args = ["--no-opt", inCheckout("scripts/coverage.mjs"), ...ids];
    const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: MOST_OUTPUT_BYTES, signal });
    return JSON.parse(stdout);
  });

export const measureCoverage = (ids: readonly string[]): Effect.Effect<Measured> =>
  Effect.gen(function* () {
    const lanes = Math.min(ids.length, availableParallelism(), MOST_PROCESSES);
    const shares = Array.from({ length: lanes }, (_, lane) => ids.filter((_, i) => i % lanes === lane));
    const measured = yield* Effect.forEach(shares, linesOf, { concurrency: "unbounded" });
    const claims: Record<string, ClaimCoverage> = {};
    const listings = new Map<string, string>();
    for (const [id, byFile] of measured.flatMap((share) => Object.entries(share))) {
      const touched = Object.entries(byFile)
        .filter(([, { run }]) => run.length > 0)
        .map(([path, lines]) => ({ path, lines, source: readFileSync(inCheckout(path), "utf8") }));
      const files = Object.fromEntries(touched.map(({ path, lines }) => [path, figuresOf([lines])]));
      claims[id] = { total: figuresOf(Object.values(byFile)), files };
      listings.set(`coverage/${id}.html`, sourcePage(id, touched));
    }
    return { claims, listings };
  });
