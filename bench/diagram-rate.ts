/** Prints the queries per second on one simulation's main tier: every query, none skipped by symmetry, from a cold start. */

import { Scanner } from "../check/run/scanner.js";
import { totalOf } from "../check/run/tally.js";
import { REPAIRED } from "../src/simulations/reading.js";
import { mainTier } from "./main-tier.js";

const { law, tier } = mainTier(process.argv[2] ?? "");
const start = performance.now();
const scanner = new Scanner(law, tier, REPAIRED, { symmetry: false });
const { queries, outcomes } = totalOf(scanner.layers.map((layer, size) => scanner.scan(size, 0, layer.size)));
const seconds = (performance.now() - start) / 1000;
if (outcomes.holds !== queries) throw new Error(`${law.name} does not hold`);
console.log(queries / seconds);
