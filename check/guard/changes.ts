/** How a fresh result differs from a stored one, in words. */

import { digestOf } from "../results/digest.js";
import type { Check, ClaimResult, Outcome, Witness } from "../results/schema.js";
import { theoremOf } from "../results/select.js";
import { boundsText, witnessLines } from "../results/wording.js";

const keyOf = ({ law, method, bounds }: Check): string =>
  `${law} (${[method, boundsText(bounds)].filter(Boolean).join(", up to ")})`;

const indented = (witness: Witness | undefined): string[] =>
  witness ? witnessLines(witness).map((line) => `  ${line}`) : [];

const differ = (a: unknown, b: unknown): boolean => digestOf(a ?? null) !== digestOf(b ?? null);

function checkChanges(was: Check, now: Check): string[] {
  const counts = (check: Check): Record<string, string> => ({
    queries: check.queries,
    databases: check.databases,
    ...check.outcomes,
    ...check.nonTrivial,
  });
  const before = counts(was);
  const after = counts(now);
  const moved = Object.keys({ ...before, ...after }).flatMap((name) =>
    before[name] === after[name] ? [] : [`${name} ${before[name] ?? 0} → ${after[name] ?? 0}`],
  );
  if (was.fingerprint !== now.fingerprint)
    return [
      `other queries or answers in ${keyOf(now)}: ${[`fingerprint ${was.fingerprint} → ${now.fingerprint}`, ...moved].join(", ")}`,
    ];
  if (moved.length > 0) return [`other counts in ${keyOf(now)}: ${moved.join(", ")}`];
  return differ(was, now) ? [`other cases are reached in ${keyOf(now)}`] : [];
}

type Compared = Pick<Outcome, "verdict" | "witness" | "example"> & { readonly checks?: readonly Check[] };

/** Runs of different profiles are compared on the checks that both have. */
function outcomeChanges(
  name: string,
  was: Compared | undefined,
  now: Compared | undefined,
  sameProfile: boolean,
): string[] {
  if (was === undefined || now === undefined)
    return was === now ? [] : [`${name}: ${now ? "new" : "no longer checked"}`];
  if (was.verdict !== now.verdict) return [`${name}: ${was.verdict} → ${now.verdict}`, ...indented(now.witness)];
  const [before, after] = [was, now].map(({ checks = [] }) => new Map(checks.map((check) => [keyOf(check), check])));
  const checks = [...new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])])].flatMap((key) => {
    const old = before?.get(key);
    const fresh = after?.get(key);
    if (old && fresh) return checkChanges(old, fresh);
    return sameProfile ? [`${key} is ${fresh ? "new" : "no longer checked"}`] : [];
  });
  return [
    ...checks.map((line) => `${name}: ${line}`),
    ...(differ(was.witness, now.witness) ? [`${name}: the witness is now`, ...indented(now.witness)] : []),
    ...(differ(was.example, now.example)
      ? [`${name}: the worked case was`, ...indented(was.example), "and is now", ...indented(now.example)]
      : []),
  ];
}

/** Whether two results come from the same profile and the same bound flags. */
export const isSameProfile = (a: ClaimResult, b: ClaimResult): boolean =>
  a.profile === b.profile && !differ(a.flags, b.flags);

export const NO_STORED_RESULT = "there is no stored result";

export function changes(was: ClaimResult | undefined, now: ClaimResult): string[] {
  if (was === undefined) return [NO_STORED_RESULT];
  const sameProfile = isSameProfile(was, now);
  const findings = [...new Set([...was.findings, ...now.findings].map(({ id }) => id))].flatMap((id) => {
    const [old, fresh] = [was, now].map((result) => result.findings.find((finding) => finding.id === id));
    return [
      ...outcomeChanges(`finding ${id}`, old, fresh, sameProfile),
      ...outcomeChanges(`repair ${id}`, old?.repaired, fresh?.repaired, sameProfile),
      ...outcomeChanges(`argument for ${id}`, old?.argument, fresh?.argument, sameProfile),
    ];
  });
  return [
    ...outcomeChanges("repaired", was.repaired, now.repaired, sameProfile),
    ...outcomeChanges("as printed", was.printed, now.printed, sameProfile),
    ...findings,
    ...(theoremOf(was) && !theoremOf(now) ? ["it is no longer proved"] : []),
    ...(theoremOf(now) && differ(theoremOf(was), theoremOf(now)) ? ["its theorem or its tie is new"] : []),
    ...(was.strength === now.strength ? [] : [`strength: ${was.strength} → ${now.strength}`]),
  ];
}
