import { inputsIn, type Plan, type PlannedCheck } from "../../check/run/plan.js";
import { multiplicities } from "../../src/syntax/enumerate/databases.js";
import { grouped } from "../../src/syntax/text/numbers.js";
import { duration } from "../terminal/progress.js";

/** Roughly what one core covers in a second (docs/performance.md); only used to tell hours from years. */
const EVALUATIONS_PER_SECOND = 100_000;
const LONG_SECONDS = 600;
const TOO_MANY_SECONDS = 7 * 86_400;
const MOST_DATABASES_ONE_BY_ONE = 200_000;

function databasesOneByOne({ law, tier }: PlannedCheck): number {
  const space = law.databases(tier.bounds);
  return space && tier.method === "enumeration" ? multiplicities(space, tier.bounds.facts).size : 1;
}

const size = (n: number): string => (Number.isSafeInteger(n) ? grouped(n) : `about ${n.toExponential(1)}`);

export type Sizing = { readonly kind: "short" } | { readonly kind: "long" | "too large"; readonly message: string };

export const queriesIn = (plan: Plan): number => plan.checks.reduce((sum, check) => sum + inputsIn(check), 0);

/** Says at once if a plan will take hours, and refuses one that cannot finish, unless it has a time limit. */
export function sizing(plan: Plan, cores: number, hasTimeLimit: boolean): Sizing {
  const queries = queriesIn(plan);
  const work = plan.checks.reduce((sum, check) => sum + inputsIn(check) * databasesOneByOne(check), 0);
  const databases = Math.max(...plan.checks.map(databasesOneByOne));
  const seconds = work / EVALUATIONS_PER_SECOND / cores;
  const holds = `these bounds hold ${size(queries)} queries`;
  if (databases > MOST_DATABASES_ONE_BY_ONE) {
    return {
      kind: "too large",
      message: `${holds} and ${size(databases)} databases to take one by one: too large to finish; lower --facts`,
    };
  }
  if (!Number.isSafeInteger(queries))
    return { kind: "too large", message: `${holds}: too large to finish; lower them` };
  if (seconds < LONG_SECONDS) return { kind: "short" };
  const estimate = `${holds}, roughly ${duration(seconds)} of work`;
  if (seconds < TOO_MANY_SECONDS || hasTimeLimit) return { kind: "long", message: estimate };
  return { kind: "too large", message: `${estimate}: too large to finish; lower them, or use --shard or --time-limit` };
}
