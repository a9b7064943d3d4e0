/** A shard holds the tallies of every N-th task of a plan; all N together give the results of the whole run. */
import { join } from "node:path";
import * as S from "effect/Schema";
import { Tally } from "../../check/results/schema.js";
import type { Tallies } from "../../check/run/assemble.js";
import { codeDigest, requestKey, sha256 } from "../../check/run/identity.js";
import type { Plan, Request } from "../../check/run/plan.js";
import { PROFILES } from "../../src/lemmas/stating/tiers.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { readJson } from "./json-file.js";

export const SHARD_FILE = "shard.json";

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

export function shardText(request: Request, number: ShardNumber, done: Tallies): string {
  const tallies = [...done].sort(([a], [b]) => a - b);
  const shard = { format: 1, ...number, code: codeDigest(), request, checksum: checksumOf(tallies), tallies };
  return `${JSON.stringify(shard)}\n`;
}

/** Refuses shards that are missing, repeated, damaged, or made by another request or other code. */
export function mergeShards(
  folders: readonly string[],
  planFor: (request: Request) => Plan,
): { plan: Plan; tallies: Tallies } {
  const shards = folders.map((folder) => ({ ...readJson(join(folder, SHARD_FILE), Shard, "a shard"), folder }));
  const [first] = shards;
  if (first === undefined) throw new InputError("merge needs the folders of the shards");
  const code = codeDigest();
  const seen = new Map<number, string>();
  for (const shard of shards) {
    const refuse = (reason: string): never => {
      throw new InputError(reason, undefined, shard.folder);
    };
    if (shard.code !== code) refuse("mismatched shard: other code made it; merge with the build that made the shards");
    if (shard.of !== first.of)
      refuse(`mismatched shard: it is one of ${shard.of}, and ${first.folder} is one of ${first.of}`);
    if (requestKey(shard.request) !== requestKey(first.request)) {
      refuse(`mismatched shard: its claims, profile or bounds differ from those of ${first.folder}`);
    }
    if (seen.has(shard.index))
      refuse(`repeated shard: ${seen.get(shard.index)} is shard ${shard.index}/${shard.of} too`);
    if (shard.checksum !== checksumOf(shard.tallies)) refuse("damaged shard: its checksum does not match");
    seen.set(shard.index, shard.folder);
  }
  const missing = Array.from({ length: first.of }, (_, i) => i + 1).filter((index) => !seen.has(index));
  if (missing.length > 0) throw new InputError(`missing shard ${missing.map((i) => `${i}/${first.of}`).join(", ")}`);

  const plan = planFor(first.request);
  for (const shard of shards) {
    if (String(shard.tallies.map(([task]) => task)) !== String(tasksOfShard(plan, shard))) {
      throw new InputError(
        `damaged shard: it does not hold the tasks of shard ${shard.index}`,
        undefined,
        shard.folder,
      );
    }
  }
  return { plan, tallies: new Map(shards.flatMap((shard) => shard.tallies)) };
}
