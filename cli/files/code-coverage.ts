/** Which lines and branches of src/ each claim's check runs. Measuring needs a checkout; the figures are stored beside the results. */

import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import * as S from "effect/Schema";
import { html } from "../../check/report/parts/html.js";
import { page } from "../../check/report/parts/layout.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import type { Files } from "./report-folder.js";

export const COVERAGE_FILE = "code-coverage.json";

/** Lines run, lines, branches taken, branches. */
const Figures = S.Tuple([S.Int, S.Int, S.Int, S.Int]);
export type Figures = typeof Figures.Type;

const ClaimCoverage = S.Struct({ total: Figures, files: S.Record(S.String, Figures) });
export type ClaimCoverage = typeof ClaimCoverage.Type;

export const CodeCoverage = S.Struct({ format: S.Literal(1), claims: S.Record(S.String, ClaimCoverage) });
export type CodeCoverage = typeof CodeCoverage.Type;

interface Lines {
  readonly run: readonly number[];
  readonly missed: readonly number[];
  readonly taken: readonly number[];
  readonly notTaken: readonly number[];
}

const inCheckout = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export function requireCheckout(): void {
  if (!["scripts/coverage.mjs", "node_modules/@vitest/coverage-v8"].every((path) => existsSync(inCheckout(path)))) {
    throw new InputError("--coverage needs a checkout of bagcheck in which npm ci has run");
  }
}

function figures(files: readonly Lines[]): Figures {
  const count = (...keys: (keyof Lines)[]): number => files.flatMap((file) => keys.flatMap((key) => file[key])).length;
  return [count("run"), count("run", "missed"), count("taken"), count("taken", "notTaken")];
}

function annotated(id: string, files: readonly (readonly [string, Lines])[]): string {
  const listings = files.map(([path, { run, missed, notTaken }]) => {
    const lines = readFileSync(inCheckout(path), "utf8").trimEnd().split("\n");
    const marked = lines.map((text, i) => {
      const [sign, tone] = missed.includes(i + 1)
        ? ["−", "bad"]
        : notTaken.includes(i + 1)
          ? ["~", "open"]
          : run.includes(i + 1)
            ? ["+", "good"]
            : [" ", ""];
      return html`<span class="line ${tone}">${String(i + 1).padStart(3)} ${sign} ${text}</span>`;
    });
    return html`<h2>${path}</h2><pre>${marked}</pre>`;
  });
  const legend = html`<p>Lines marked + were run, ~ have a branch that was not taken, and − were not run.</p>`;
  return page(
    `Code run by ${id}`,
    [html`<h1>Code run by <a href="../${id}.html">${id}</a></h1>`, legend, listings],
    "../",
  );
}

export interface Measured {
  readonly claims: CodeCoverage["claims"];
  /** The annotated source, which no other page links to, since it need not be kept. */
  readonly listings: Files;
}

async function linesOf(ids: readonly string[]): Promise<Record<string, Record<string, Lines>>> {
  // Optimized code does not count its calls, which would make the figures depend on timing.
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--no-opt", inCheckout("scripts/coverage.mjs"), ...ids],
    { maxBuffer: 1 << 28 },
  );
  return JSON.parse(stdout);
}

export async function measureCoverage(ids: readonly string[]): Promise<Measured> {
  const lanes = Math.min(ids.length, availableParallelism(), 8);
  const shares = Array.from({ length: lanes }, (_, lane) => ids.filter((_, i) => i % lanes === lane));
  const measured = (await Promise.all(shares.map(linesOf))).flatMap((share) => Object.entries(share));
  const all = measured.map(([id, files]) => ({
    id,
    total: figures(Object.values(files)),
    touched: Object.entries(files).filter(([, { run }]) => run.length > 0),
  }));
  return {
    claims: Object.fromEntries(
      all.map(({ id, total, touched }) => [
        id,
        { total, files: Object.fromEntries(touched.map(([path, lines]) => [path, figures([lines])])) },
      ]),
    ),
    listings: new Map(all.map(({ id, touched }) => [`coverage/${id}.html`, annotated(id, touched)])),
  };
}
