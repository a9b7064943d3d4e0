/** Chooses Z3's build and setting for each simulation, and records them. So later runs compare against the same Z3. */

import { readFileSync, writeFileSync } from "node:fs";
import { columns } from "../cli/terminal/terminal.js";
import type { MainTier } from "./main-tier.js";
import { mainTier, SIMULATIONS } from "./main-tier.js";
import type { Setting, Solver } from "./z3-peer.js";
import { SETTINGS, solvers, z3Seconds } from "./z3-peer.js";

const RECORD = "bench/z3-settings.json";

/** The candidates that are still in the race get the next obligations, the same for each, for about so long a round. */
const ROUND_SECONDS = 0.5;
const ROUNDS = 16;
const FIRST_ROUND = 16;
/** A candidate that has taken so many times as long as the leader is out. */
const HOPELESS = 3;

export interface Choice {
  readonly solver: string;
  readonly setting: string;
  /** In the pilot: the obligations that it was timed on, and how many times as long the next best took. */
  readonly obligations: number;
  readonly lead: number;
}

export const recordedChoices = (): Readonly<Record<string, Choice>> => JSON.parse(readFileSync(RECORD, "utf8"));

interface Candidate {
  readonly solver: Solver;
  readonly setting: Setting;
  seconds: number;
}

async function race(tier: MainTier, all: readonly Solver[]): Promise<Choice> {
  let running: Candidate[] = all.flatMap((solver) => SETTINGS.map((setting) => ({ solver, setting, seconds: 0 })));
  let done = 0;
  let count = FIRST_ROUND;
  for (let round = 0; ; round++) {
    for (const one of running) one.seconds += await z3Seconds(one.solver, one.setting, tier, done, done + count);
    done += count;
    const [leader, second] = running.sort((a, b) => a.seconds - b.seconds);
    if (leader === undefined || second === undefined) throw new RangeError("a pilot needs two candidates");
    if (round === ROUNDS) {
      const lead = Number((second.seconds / leader.seconds).toFixed(2));
      return { solver: leader.solver.name, setting: leader.setting.name, obligations: done, lead };
    }
    // The first round is too short to go by.
    running = running.filter((one, i) => round === 0 || i < 2 || one.seconds < HOPELESS * leader.seconds);
    count = Math.max(FIRST_ROUND, Math.ceil((ROUND_SECONDS * done) / leader.seconds));
  }
}

export async function pilot(): Promise<string> {
  const all = await solvers();
  const choices: Record<string, Choice> = {};
  for (const id of SIMULATIONS) choices[id] = await race(mainTier(id), all);
  for (const solver of all) solver.close();
  writeFileSync(RECORD, `${JSON.stringify(choices, null, 2)}\n`);
  const rows = Object.entries(choices).map(([id, choice]) => [id, ...Object.values(choice).map(String)]);
  return `Written to ${RECORD}\n${columns([["simulation", "build", "setting", "obligations", "lead"], ...rows])}`;
}
