/** Asks one engine everything, and compares its bags with ours. */

import { evaluate } from "../../queries/evaluate/evaluate.js";
import { print } from "../../queries/write/print.js";
import { showDatabase } from "../../src/semantics/text/show-database.js";
import type { ClaimResult } from "../results/schema.js";
import { oursText, theirsText } from "./bags.js";
import { KNOWN_DIFFERENCES } from "./known-differences.js";
import type { Peer, SqlPeer } from "./peers.js";
import { NEVER_ENDS } from "./peers.js";
import { replayWitnesses } from "./replay.js";
import type { Disagreement, EngineName, EngineResult, Stage } from "./schema.js";
import { shrunk } from "./shrink.js";
import { confirmTables } from "./sql-tables.js";
import type { PlannedStage, Question } from "./stages.js";
import { stagesFor } from "./stages.js";

export interface Budget {
  readonly seconds: number;
  /** Only so many comparisons, all of them sampled. */
  readonly comparisons?: number | undefined;
}

export async function crosscheck(
  engine: EngineName,
  peer: Peer | SqlPeer,
  claims: readonly ClaimResult[],
  budget: Budget,
  onStage: (stage: Stage) => void = () => {},
): Promise<EngineResult> {
  const deadline = performance.now() + 1000 * budget.seconds;
  const found = new Map<string, Disagreement>();
  const both = async ({ q, database }: Question): Promise<[string, string]> => [
    oursText(evaluate(q, database)),
    await theirsText(peer.answer(q, database)),
  ];
  const disagrees = async (question: Question): Promise<boolean> => new Set(await both(question)).size > 1;

  async function record(question: Question, first: string): Promise<void> {
    // Each question that stalls takes seconds, which is too long for shrinking.
    const small = first.endsWith(NEVER_ENDS) ? question : await shrunk(question, disagrees);
    const [ours, theirs] =
      small === question ? [oursText(evaluate(small.q, small.database)), first] : await both(small);
    const query = print(small.q);
    const { q, database } = small;
    const applicable = KNOWN_DIFFERENCES.filter((one) => one.engine === engine && one.version === peer.version);
    const known = applicable.find(
      ({ explains }) => q.language === "sparql" && explains({ pattern: q.pattern, database, theirs }),
    )?.id;
    const earlier = found.get(known ?? query);
    const smallest =
      earlier && earlier.query.length <= query.length
        ? earlier
        : { query, database: showDatabase(q.language, database), ours, theirs };
    found.set(known ?? query, { ...smallest, ...(known && { known }), count: String(Number(earlier?.count ?? 0) + 1) });
  }

  async function run({ name, isWhole, size, questions }: PlannedStage): Promise<Stage> {
    const counts = { comparisons: 0, nonEmpty: 0, duplicates: 0, unbound: 0, disagreements: 0 };
    for (const question of questions()) {
      if (counts.comparisons === size || performance.now() > deadline) break;
      const answer = evaluate(question.q, question.database);
      counts.comparisons++;
      counts.nonEmpty += Number(answer.rows.length > 0);
      counts.duplicates += Number(answer.rows.some(({ count }) => count !== "1"));
      counts.unbound += Number(
        answer.rows.some(({ bindings }) => Object.keys(bindings).length < answer.variables.length),
      );
      const theirs = await theirsText(peer.answer(question.q, question.database));
      if (oursText(answer) === theirs) continue;
      counts.disagreements++;
      await record(question, theirs);
    }
    const { comparisons, nonEmpty, duplicates, unbound, disagreements } = counts;
    const extent = comparisons === 0 || (isWhole && comparisons < size) ? "cut short" : isWhole ? "whole" : "sample";
    return {
      name,
      extent,
      comparisons: `${comparisons}`,
      nonEmpty: `${nonEmpty}`,
      duplicates: `${duplicates}`,
      unbound: `${unbound}`,
      disagreements: `${disagreements}`,
    };
  }

  const tables = "run" in peer ? await confirmTables(peer) : [];
  const witnesses = await replayWitnesses(peer, claims);
  const stages: Stage[] = [];
  for (const planned of stagesFor(engine, budget.comparisons)) {
    const stage = await run(planned);
    stages.push(stage);
    onStage(stage);
  }
  const comparisons = String(stages.reduce((sum, stage) => sum + Number(stage.comparisons), 0));
  return { engine, version: peer.version, comparisons, stages, disagreements: [...found.values()], tables, witnesses };
}

/** What nobody has accounted for. */
export const surprisesOf = ({ disagreements, tables, witnesses }: EngineResult): string[] => [
  ...disagreements.flatMap(({ known, query, database, ours, theirs }) =>
    known ? [] : [`${query}\non ${database.join(" ") || "no data"} gives ${theirs} in place of ${ours}`],
  ),
  ...[...tables, ...witnesses].flatMap(({ name, outcome, asExpected }) => (asExpected ? [] : [`${name}: ${outcome}`])),
];
