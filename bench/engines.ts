/** Queries per second for the six simulations at three terms, on one core: diagrams, Z3 and plain enumeration. */

import { columns } from "../cli/terminal/terminal.js";
import { worldAt } from "../engines/world.js";
import { countDatabases } from "../src/syntax/enumerate/databases.js";
import { mix } from "../src/syntax/hash.js";
import { grouped } from "../src/syntax/text/numbers.js";
import type { MainTier } from "./main-tier.js";
import { mainTier, SIMULATIONS } from "./main-tier.js";
import { DIAGRAM_RATE, median, timed } from "./measure.js";
import type { Solver } from "./z3-peer.js";
import { SETTINGS, solvers, z3Seconds } from "./z3-peer.js";
import type { Choice } from "./z3-pilot.js";
import { recordedChoices } from "./z3-pilot.js";

const ROUNDS = 3;
const ENUMERATION_MS = 1000;

/** Extrapolated from 64 pseudo-random databases: no query could be run on all of them in the time. */
function enumerationRate({ space, sample }: MainTier): number {
  const worlds = Array.from({ length: 64 }, (_, d) =>
    worldAt(
      space,
      space.facts.map((_, f) => (mix(d, f) >>> 0) % (space.copies + 1)),
    ),
  );
  const start = performance.now();
  let done = 0;
  for (; performance.now() - start < ENUMERATION_MS; done++) {
    const statement = sample(done);
    for (const world of worlds) world.compare(statement, world.answers(statement));
  }
  return (1000 * done * worlds.length) / (performance.now() - start) / Number(countDatabases(space));
}

const whole = (n: number): string => grouped(Math.round(n));

/** The two take turns, so that a change in the machine's speed meets both. Z3 gets the pilot's obligations each time. */
async function rowFor(id: string, choice: Choice | undefined, all: readonly Solver[]): Promise<string[]> {
  const solver = all.find(({ name }) => name === choice?.solver);
  const setting = SETTINGS.find(({ name }) => name === choice?.setting);
  if (!choice || !solver || !setting)
    return [id, `needs ${choice?.solver ?? "a choice of Z3"}; npm run bench -- pilot chooses among those here`];
  const tier = mainTier(id);
  const rounds: { readonly ours: number; readonly theirs: number }[] = [];
  while (rounds.length < ROUNDS) {
    const ours = Number(timed([DIAGRAM_RATE, id]).stdout);
    const theirs = choice.obligations / (await z3Seconds(solver, setting, tier, 0, choice.obligations));
    rounds.push({ ours, theirs });
  }
  const ratios = rounds.map(({ ours, theirs }) => ours / theirs);
  return [
    id,
    whole(median(rounds.map(({ ours }) => ours))),
    whole(median(rounds.map(({ theirs }) => theirs))),
    whole(median(ratios)),
    `${whole(Math.min(...ratios))} to ${whole(Math.max(...ratios))}`,
    enumerationRate(tier).toPrecision(2),
    `${setting.name}; ${solver.name}`,
  ];
}

export async function compareEngines(): Promise<string> {
  const all = await solvers();
  const choices = recordedChoices();
  const rows = [["simulation", "diagrams", "Z3", "ratio", "its range", "enumeration", "Z3's setting"]];
  for (const id of SIMULATIONS) rows.push(await rowFor(id, choices[id], all));
  for (const solver of all) solver.close();
  return `Queries per second at three terms, on one core: medians of ${ROUNDS} rounds\n${columns(rows)}`;
}
