/** Queries per second for the six simulations at three terms, on one core: diagrams, Z3 and plain enumeration. */

import { catalogue } from "../check/claims/catalogue.js";
import { Scanner } from "../check/run/scanner.js";
import { columns } from "../cli/terminal/terminal.js";
import { type Comparison, worldAt } from "../engines/world.js";
import type { Law } from "../src/lemmas/stating/law.js";
import type { Tier } from "../src/lemmas/stating/tiers.js";
import { REPAIRED } from "../src/simulations/reading.js";
import { countDatabases, type Databases } from "../src/syntax/enumerate/databases.js";
import { sum } from "../src/syntax/enumerate/space.js";
import { mix } from "../src/syntax/hash.js";
import { grouped } from "../src/syntax/text/numbers.js";
import { encoder, SETTINGS, type Setting, type Solver, solvers } from "./z3-peer.js";

const PILOT_SECONDS = 1;
const SECONDS = 5;
const QUERY_TIMEOUT_MS = 1000;

const seconds = (): number => performance.now() / 1000;

/** Every query of the tier, none skipped by symmetry, from a cold start. */
function diagramRate(law: Law, tier: Tier): number {
  const start = seconds();
  const scanner = new Scanner(law, tier, REPAIRED, { symmetry: false });
  const tallies = scanner.layers.map((layer, size) => scanner.scan(size, 0, layer.size));
  if (tallies.some((tally) => tally.outcomes.holds !== tally.queries)) throw new Error(`${law.name} does not hold`);
  return tallies.reduce((all, tally) => all + tally.queries, 0) / (seconds() - start);
}

/** A fixed pseudo-random sequence of the tier's obligations. */
function sampler(law: Law, tier: Tier): (i: number) => Comparison {
  const all = sum(law.instances(REPAIRED, tier.bounds));
  return (i) => {
    const statement = all.at((mix(7, i) >>> 0) % all.size).statement();
    if (statement.kind !== "same-answers") throw new TypeError("a simulation compares answers");
    return statement;
  };
}

/** Only the time inside Z3 counts, and a query that times out counts as decided: both favour Z3. */
async function z3Rate(
  solver: Solver,
  setting: Setting,
  space: Databases,
  sample: (i: number) => Comparison,
  budget: number,
): Promise<number> {
  const encode = encoder(space);
  let done = 0;
  let spent = 0;
  await solver.ask(`(reset)(set-option :timeout ${QUERY_TIMEOUT_MS})(check-sat)`);
  for (; spent < budget; done++) {
    const commands = encode(sample(done), setting);
    const start = seconds();
    const answer = await solver.ask(commands);
    spent += seconds() - start;
    if (answer !== "unsat" && answer !== "unknown")
      throw new Error(`Z3 disagrees on ${sample(done).left.text()}: ${answer}`);
  }
  return done / spent;
}

/** Extrapolated from 64 pseudo-random databases: no query could be run on all of them in the time. */
function enumerationRate(space: Databases, sample: (i: number) => Comparison): number {
  const worlds = Array.from({ length: 64 }, (_, d) =>
    worldAt(
      space,
      space.facts.map((_, f) => (mix(d, f) >>> 0) % (space.copies + 1)),
    ),
  );
  const start = seconds();
  let done = 0;
  for (; seconds() - start < PILOT_SECONDS; done++) {
    const statement = sample(done);
    for (const world of worlds) world.compare(statement, world.answers(statement));
  }
  return (done * worlds.length) / (seconds() - start) / Number(countDatabases(space));
}

export async function compareEngines(ids: readonly string[]): Promise<string> {
  const all = await solvers();
  const rows = [
    ["simulation", "diagrams", "Z3, best", "ratio", "Z3, integers", "ratio", "enumeration", "Z3's best setting"],
  ];
  for (const id of ids) {
    const law = catalogue.find((claim) => claim.id === id)?.laws[0];
    const tier = law?.tiers.default?.[0];
    const space = tier && law?.databases(tier.bounds);
    if (!law || !tier || !space) throw new RangeError(`${id} has no default tier`);
    const ours = diagramRate(law, tier);
    const sample = sampler(law, tier);
    const pilots: { solver: Solver; setting: Setting; rate: number }[] = [];
    for (const solver of all) {
      for (const setting of SETTINGS)
        pilots.push({ solver, setting, rate: await z3Rate(solver, setting, space, sample, PILOT_SECONDS) });
    }
    pilots.sort((a, b) => b.rate - a.rate);
    const chosen = [pilots[0], pilots.find(({ setting }) => setting.numbers === "integers")].filter(
      (pilot) => pilot !== undefined,
    );
    const figures: string[] = [];
    for (const { solver, setting } of chosen) {
      const rate = await z3Rate(solver, setting, space, sample, SECONDS);
      figures.push(rate < 10 ? rate.toFixed(1) : grouped(Math.round(rate)), `${grouped(Math.round(ours / rate))}×`);
    }
    const best = `${chosen[0]?.setting.name}; ${chosen[0]?.solver.name}`;
    rows.push([id, grouped(Math.round(ours)), ...figures, enumerationRate(space, sample).toPrecision(2), best]);
  }
  for (const solver of all) solver.close();
  return `Queries per second at three terms, on one core\n${columns(rows)}`;
}
