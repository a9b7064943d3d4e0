/** The largest deep tier of the simulations from SPARQL, estimated from evenly spread stretches of it. */

import { catalogue } from "../check/claims/catalogue.js";
import { Scanner } from "../check/run/scanner.js";
import { columns } from "../cli/terminal/terminal.js";
import { REPAIRED } from "../src/simulations/reading.js";
import { grouped } from "../src/syntax/text/numbers.js";

const OPERATORS = 3;
const STRETCHES = 8;
const LENGTH = 100_000;

function estimate(id: string): string[] {
  const law = catalogue.find((claim) => claim.id === id)?.laws[0];
  const tier = law?.tiers.deep?.find(({ bounds }) => bounds.operators === OPERATORS && bounds.variables === 2);
  if (law === undefined || tier === undefined) throw new Error(`${id} has no such tier`);
  const scanner = new Scanner(law, tier, REPAIRED, { symmetry: true });
  const size = scanner.layers[OPERATORS]?.size ?? 0;
  const start = performance.now();
  for (let k = 0; k < STRETCHES; k++) {
    const from = Math.floor((size * (k + 0.3)) / STRETCHES);
    const { queries, outcomes } = scanner.scan(OPERATORS, from, from + LENGTH);
    if ((outcomes.holds ?? 0) !== queries) throw new Error(`${id} does not hold`);
  }
  const microseconds = (1000 * (performance.now() - start)) / (STRETCHES * LENGTH);
  const all = scanner.layers.reduce((sum, layer) => sum + layer.size, 0);
  return [id, grouped(all), microseconds.toFixed(1), ((all * microseconds) / 60e6).toFixed(0)];
}

export const threeOperators = (): string =>
  columns([
    ["simulation", "patterns", "µs for each", "minutes on one core"],
    ...["sparql-to-datalog", "sparql-to-mra"].map(estimate),
  ]);
