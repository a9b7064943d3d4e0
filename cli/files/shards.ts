/** A shard holds the tallies of every N-th task of a plan; all N together give the results of the whole run. */

import { join } from "node:path";
import * as Effect from "effect/Effect";
import * as S from "effect/Schema";
import { sha256 } from "../../check/results/digest.js";
import { definitionOf } from "../../check/results/semantics-record.js";
import { Tally } from "../../check/results/tally-schema.js";
import type { Tallies } from "../../check/run/assemble.js";
import type { Plan, Request } from "../../check/run/plan.js";
import { requestKey } from "../../check/run/plan.js";
import { PROFILES } from "../../src/lemmas/stating/tiers.js";
import { builtIn, type Semantics } from "../../src/semantics/semantics.js";
import { codeDigest } from "./code-digest.js";
import type { CommandError } from "./disk.js";
import { refuse } from "./disk.js";
import { readJson, readJsonIfThere } from "./json-file.js";
import { replaceFiles } from "./replace-files.js";
import { refuseForeign } from "./report-folder.js";

const SHARD_FILE = "shard.json";

const Shard = S.Struct({
  format: S.Literal(1),
  index: S.Int,
  of: S.Int,
  code: S.String,
  request: S.Struct({
    claims: S.Array(S.String),
    profile: S.Literals(PROFILES),
    bounds: S.Record(S.String, S.Int),
    symmetry: S.Boolean,
  }),
  /** If it is not the paper's. */
  semantics: S.optionalKey(S.Struct({ name: S.String, digest: S.String })),
  /** Of `tallies`, as JSON. */
  checksum: S.String,
  tallies: S.Array(S.Tuple([S.Int, Tally])),
});

export interface ShardNumber {
  readonly index: number;
  readonly of: number;
}

export const tasksOfShard = (plan: Plan, { index, of }: ShardNumber): number[] =>
  [...plan.tasks.keys()].filter((task) => task % of === index - 1);

const checksumOf = (tallies: unknown): string =>
  sha256(JSON.stringify(S.decodeUnknownSync(Shard.fields.tallies)(tallies)));

/** A shard may replace an earlier one, whole or cut short, and no other file. */
export const refuseForeignShard = (folder: string): Effect.Effect<void, CommandError> =>
  readJsonIfThere(join(folder, SHARD_FILE), Shard, "a shard", true).pipe(
    Effect.catch(() => refuseForeign(folder, [SHARD_FILE], [])),
    Effect.asVoid,
  );

/** Returns the path of the file. */
export function writeShard(
  folder: string,
  { semantics, ...request }: Request,
  number: ShardNumber,
  done: Tallies,
): Effect.Effect<string, CommandError> {
  const tallies = [...done].sort(([a], [b]) => a - b);
  const other = semantics && { semantics: { name: semantics.name, digest: definitionOf(semantics).digest } };
  const shard = { format: 1, ...number, code: codeDigest(), request, ...other, checksum: checksumOf(tallies), tallies };
  const files = new Map([[SHARD_FILE, `${JSON.stringify(shard)}\n`]]);
  return Effect.as(replaceFiles(folder, files), join(folder, SHARD_FILE));
}

export type StoredShard = typeof Shard.Type & { readonly folder: string };

/** Why the shard does not belong to one run with the first and the others before it, if it does not. */
function shardFault(shard: StoredShard, first: StoredShard, earlier: readonly StoredShard[]): string | undefined {
  if (shard.code !== first.code) return `mismatched shard: other code made it than made ${first.folder}`;
  if (shard.of !== first.of)
    return `mismatched shard: it is one of ${shard.of}, and ${first.folder} is one of ${first.of}`;
  if (requestKey(shard.request) !== requestKey(first.request))
    return `mismatched shard: its claims, profile or bounds differ from those of ${first.folder}`;
  if (shard.semantics?.digest !== first.semantics?.digest)
    return `mismatched shard: its semantics is not that of ${first.folder}`;
  const twin = earlier.find(({ index }) => index === shard.index);
  if (twin) return `repeated shard: ${twin.folder} is shard ${shard.index}/${shard.of} too`;
  return shard.checksum === checksumOf(shard.tallies) ? undefined : "damaged shard: its checksum does not match";
}

/** All the shards of one run, made by one version of the code. */
export interface ShardSet {
  readonly request: Request;
  readonly code: string;
  readonly shards: readonly StoredShard[];
}

/** A shard names no file to load. So a semantics that is not built in must be `given` again, and be the same. */
function semanticsOf(
  { semantics, folder }: StoredShard,
  given: Semantics | undefined,
): Effect.Effect<Semantics | undefined, CommandError> {
  const chosen = given ?? (semantics && builtIn(semantics.name));
  if ((chosen && definitionOf(chosen).digest) === semantics?.digest) return Effect.succeed(chosen);
  if (semantics === undefined) return refuse("this shard is of the paper's semantics; leave out --semantics", folder);
  return refuse(`this shard is of the semantics ${semantics.name}; give --semantics the file as it was then`, folder);
}

/** Refuses shards that are missing, repeated, damaged, or from different requests or versions. */
export const readShards = (folders: readonly string[], given?: Semantics): Effect.Effect<ShardSet, CommandError> =>
  Effect.gen(function* () {
    const shards: StoredShard[] = [];
    for (const folder of folders) {
      const shard = { ...(yield* readJson(join(folder, SHARD_FILE), Shard, "a shard")), folder };
      const fault = shardFault(shard, shards[0] ?? shard, shards);
      if (fault !== undefined) return yield* refuse(fault, folder);
      shards.push(shard);
    }
    const [first] = shards;
    if (first === undefined) return yield* refuse("merge needs the folders of the shards");
    const present = new Set(shards.map(({ index }) => index));
    const missing = Array.from({ length: first.of }, (_, i) => i + 1).filter((index) => !present.has(index));
    if (missing.length > 0) return yield* refuse(`missing shard ${missing.map((i) => `${i}/${first.of}`).join(", ")}`);
    return { request: { ...first.request, semantics: yield* semanticsOf(first, given) }, code: first.code, shards };
  });

/** The tallies of shards that this code made for the plan. */
export function talliesOf(plan: Plan, { shards }: ShardSet): Effect.Effect<Tallies, CommandError> {
  const damaged = shards.find(
    (shard) => String(shard.tallies.map(([task]) => task)) !== String(tasksOfShard(plan, shard)),
  );
  if (damaged) return refuse(`damaged shard: it does not hold the tasks of shard ${damaged.index}`, damaged.folder);
  return Effect.succeed(new Map(shards.flatMap((shard) => shard.tallies)));
}
