/** What `what-if` does: all claims under each built-in semantics, as one page. */

import { join } from "node:path";
import * as Effect from "effect/Effect";
import * as S from "effect/Schema";
import { withoutCertificates } from "../../check/certificates/certify.js";
import { sentencesAbout } from "../../check/report/other-semantics/sentences.js";
import { whatIfPage } from "../../check/report/other-semantics/what-if-page.js";
import { digestOf } from "../../check/results/digest.js";
import type { Files } from "../../check/results/files.js";
import type { Tally } from "../../check/results/tally-schema.js";
import { type Column, columnOf, WHAT_IF_FILE, WHAT_IF_PAGE, WhatIf } from "../../check/results/what-if.js";
import { assemble } from "../../check/run/assemble.js";
import { planFor } from "../../check/run/plan-for.js";
import type { Stopped } from "../../check/run/pool.js";
import { PROFILES, type Profile } from "../../src/lemmas/stating/tiers.js";
import { BUILT_IN, type Semantics } from "../../src/semantics/semantics.js";
import { section, wrapped } from "../explaining/lines.js";
import { codeDigest } from "../files/code-digest.js";
import { type CommandError, refuse } from "../files/disk.js";
import { replaceFiles, requireWritable } from "../files/replace-files.js";
import { ourPages, refuseForeign, staleFiles, storedUnder, storedWhatIf } from "../files/report-folder.js";
import type { Ending } from "../terminal/exit.js";
import { say, sayJson, warn } from "../terminal/terminal.js";
import { search } from "./search.js";
import { faultLines } from "./summary.js";

export interface WhatIfOptions {
  readonly profile: Profile;
  readonly out: string;
  readonly check: boolean;
  readonly force: boolean;
  readonly json: boolean;
  readonly jobs: number;
}

/** Fails before the work, not after it, if the folder cannot take the page. */
const inspect = ({ profile, out, check, force }: WhatIfOptions): Effect.Effect<void, CommandError> =>
  Effect.gen(function* () {
    const path = join(out, WHAT_IF_FILE);
    const stored = yield* storedWhatIf(out, force && !check);
    if (check && stored === undefined) return yield* refuse("nothing to compare with", path);
    if (check && stored?.profile !== profile) return yield* refuse(`this is of the ${stored?.profile} profile`, path);
    if (check) return;
    if (!force && PROFILES.slice(PROFILES.indexOf(profile) + 1).some((stronger) => stronger === stored?.profile))
      return yield* refuse("this comes from a stronger profile; use --out DIR or --force", path);
    yield* requireWritable(out);
    yield* storedUnder(out, undefined, force);
    yield* refuseForeign(out, [WHAT_IF_PAGE], yield* ourPages(out, [WHAT_IF_PAGE]));
  });

const columnFor = (semantics: Semantics, { profile, jobs }: WhatIfOptions): Effect.Effect<Column, Stopped> =>
  Effect.gen(function* () {
    warn(`checking all claims under ${semantics.name}`);
    const plan = planFor({ claims: [], profile, bounds: {}, symmetry: true, semantics });
    const done = new Map<number, Tally>();
    yield* search(plan, [...plan.tasks.keys()], done, { jobs });
    return columnOf(withoutCertificates(assemble(plan, done)));
  });

const inWords = ({ semantics }: WhatIf): string[] =>
  semantics.flatMap((column) =>
    section(
      column.name,
      sentencesAbout(column).flatMap((sentence) => wrapped(sentence)),
    ),
  );

const SEAL_FILE = "what-if.seal";

/** The search depends on the code alone. So while the seal fits, a new run could only give the same data. */
const sealOf = (all: WhatIf): Files => new Map([[SEAL_FILE, `${digestOf([codeDigest(), all])}\n`]]);

const sealed = (out: string): Effect.Effect<WhatIf | undefined, CommandError> =>
  Effect.gen(function* () {
    const stored = yield* storedWhatIf(out);
    if (stored === undefined || (yield* staleFiles(out, sealOf(stored))).length > 0) return undefined;
    warn("this very code made the stored data, so the search is not repeated; --force repeats it");
    return stored;
  });

/** Decoding puts the fields in the order in which `verify` reads them. */
const searched = (options: WhatIfOptions): Effect.Effect<WhatIf, Stopped> =>
  Effect.map(
    Effect.forEach(BUILT_IN, (one) => columnFor(one, options)),
    (semantics) => S.decodeUnknownSync(WhatIf)({ format: 1, profile: options.profile, semantics }),
  );

const complete = (options: WhatIfOptions): Effect.Effect<Ending, CommandError | Stopped> =>
  Effect.gen(function* () {
    const { out, check, force, json } = options;
    yield* inspect(options);
    const all = (check && !force ? yield* sealed(out) : undefined) ?? (yield* searched(options));
    const files = new Map([
      [WHAT_IF_PAGE, whatIfPage(all)],
      [WHAT_IF_FILE, `${JSON.stringify(all, null, 1)}\n`],
    ]);
    if (!check) yield* replaceFiles(out, new Map([...files, ...sealOf(all)]));
    const stale = yield* staleFiles(out, files);
    if (json) sayJson(check ? { ...all, stale } : all);
    else say([...inWords(all), `See ${join(out, WHAT_IF_PAGE)}.`].join("\n"));
    for (const name of stale) warn(`${join(out, name)} is not current; run npm run what-if, and keep what it writes`);
    return stale.length === 0 ? "ok" : "unexpected";
  });

function unfinished({ reason, isFault }: Stopped, out: string): Ending {
  for (const line of isFault ? faultLines(reason, out) : [`incomplete: ${reason}. Nothing was written to ${out}.`])
    warn(line);
  return isFault ? "unexpected" : "incomplete";
}

export const whatIf = (options: WhatIfOptions): Effect.Effect<Ending, CommandError> =>
  complete(options).pipe(Effect.catchTag("Stopped", (stopped) => Effect.succeed(unfinished(stopped, options.out))));
