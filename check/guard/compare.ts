/** `verify --check`: holds a fresh run against a folder, and writes nothing. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onDisk } from "../../cli/files/json-file.js";
import { combine, storedExtras } from "../../cli/files/publish.js";
import type { Claim } from "../../src/lemmas/stating/claim.js";
import type { Certified } from "../certificates/certify.js";
import type { Results } from "../results/schema.js";
import { changes, isSameProfile } from "./changes.js";

export interface Drift {
  readonly changed: readonly { readonly id: string; readonly changes: readonly string[] }[];
  /** Files that `verify` would write differently. */
  readonly stale: readonly string[];
}

export async function drift(
  known: readonly Claim[],
  fresh: Certified,
  stored: Results,
  folder: string,
  isWhole: boolean,
): Promise<Drift> {
  const storedAs = (id: string): Results["claims"][number] | undefined =>
    stored.claims.find((result) => result.id === id);
  const gone = isWhole ? stored.claims.filter(({ id }) => !known.some((claim) => claim.id === id)) : [];
  const changed = [
    ...fresh.results.claims.map((result) => ({ id: result.id, changes: changes(storedAs(result.id), result) })),
    ...gone.map(({ id }) => ({ id, changes: ["it is stored, and no longer a claim"] })),
  ].filter((claim) => claim.changes.length > 0);

  // A run of another profile cannot say what the stored counts should be, so its pages are made from the stored result.
  const claims = fresh.results.claims.map((result) => {
    const old = storedAs(result.id);
    return old && !isSameProfile(old, result) ? old : result;
  });
  const files = await combine(known, stored, { ...fresh, results: { ...fresh.results, claims } }, storedExtras(folder));
  const isCurrent = (name: string, text: string): boolean => {
    const path = join(folder, name);
    return existsSync(path) && onDisk(path, () => readFileSync(path, "utf8")).replaceAll("\r\n", "\n") === text;
  };
  return { changed, stale: [...files].flatMap(([name, text]) => (isCurrent(name, text) ? [] : [name])) };
}

const MOST_SHOWN = 24;

const capped = (lines: readonly string[]): string[] =>
  lines.length > MOST_SHOWN
    ? [...lines.slice(0, MOST_SHOWN), `… and ${lines.length - MOST_SHOWN} more lines; --json has them all`]
    : [...lines];

export function driftText({ changed, stale }: Drift, folder: string): string {
  if (changed.length + stale.length === 0)
    return `Nothing has changed: the results and pages in ${folder} are current.`;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [title, ...capped(lines).map((line) => `  ${line}`), ""] : [];
  return [
    ...changed.flatMap(({ id, changes: lines }) => section(`${id} has changed`, lines)),
    ...section("stale or missing files", stale),
    "If that is intended, run verify without --check and keep what it writes.",
  ].join("\n");
}
