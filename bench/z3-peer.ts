import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { type Comparison, World } from "../engines/world.js";
import { cardinality, databaseOf, entriesOver } from "../src/semantics/bag.js";
import { operators } from "../src/semantics/operators.js";
import type { Databases } from "../src/syntax/enumerate/databases.js";
import { unite } from "../src/syntax/names.js";
import type { MainTier } from "./main-tier.js";
import { type Numbers, obligation, SmtTerms, type Term } from "./smt-terms.js";

export interface Solver {
  readonly name: string;
  /** Runs commands that hold one check. */
  readonly ask: (commands: string) => Promise<string>;
  readonly close: () => void;
}

async function inProcess(): Promise<Solver> {
  const { init, killThreads } = await import("z3-solver");
  const { Z3, em } = await init();
  const context = Z3.mk_context(Z3.mk_config());
  return {
    name: `${Z3.get_full_version()} (WebAssembly)`,
    // The package's asynchronous wrapper frees the text before its thread has read it, so this calls Z3 directly.
    ask: async (commands) =>
      String(em.ccall("Z3_eval_smtlib2_string", "string", ["number", "string"], [context, commands])).trim(),
    close: () => void killThreads(em),
  };
}

function native(): Solver[] {
  const version = /\d+\.[\d.]+/.exec(spawnSync("z3", ["--version"], { encoding: "utf8" }).stdout ?? "");
  if (version === null) return [];
  const child = spawn("z3", ["-in"]);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async (commands: string): Promise<string> => {
    child.stdin.write(`${commands}\n`);
    return String((await lines.next()).value);
  };
  return [{ name: `Z3 ${version[0]} (native)`, ask, close: () => void child.stdin.end() }];
}

/** The npm build of Z3, and the system's too if there is one. */
export const solvers = async (): Promise<Solver[]> => [await inProcess(), ...native()];

export interface Setting {
  readonly name: string;
  readonly numbers: Numbers;
  readonly check: string;
}

export const SETTINGS: readonly Setting[] = [
  { name: "integers, incremental", numbers: "integers", check: "(check-sat)" },
  { name: "bit-vectors, incremental", numbers: "bit-vectors", check: "(check-sat)" },
  {
    name: "bit-vectors, bit-blasted",
    numbers: "bit-vectors",
    check: "(check-sat-using (then simplify bit-blast sat))",
  },
  { name: "bit-vectors, QF_BV tactic", numbers: "bit-vectors", check: "(check-sat-using qfbv)" },
];

/** Turns statements into commands that are unsatisfiable just if the two sides agree on every database. */
function encoder(space: Databases): (statement: Comparison, setting: Setting) => string {
  const w = new SmtTerms();
  const world = new World(
    operators(w),
    databaseOf(w, space.vocabulary, space.facts, (i) => w.fact(i, space.copies)),
  );
  return (statement, { numbers, check }) => {
    const { left, right } = world.answers(statement);
    const columns = unite(left.columns, right.columns);
    const inLeft = cardinality(w, left, columns);
    const inRight = cardinality(w, right, columns);
    const rows = [
      ...entriesOver(left, columns),
      ...entriesOver(right, columns).filter(({ row }) => inLeft(row) === w.zero),
    ];
    const pairs = rows.map(({ row }): readonly [Term, Term] => [inLeft(row), inRight(row)]);
    return `(push)${obligation(pairs, numbers)}${check}(pop)`;
  };
}

const QUERY_TIMEOUT_MS = 1000;

/** For the obligations `from` ≤ i < `to`. Only the time inside Z3 counts, and one that times out counts as decided: both favour Z3. */
export async function z3Seconds(
  solver: Solver,
  setting: Setting,
  { space, sample }: MainTier,
  from: number,
  to: number,
): Promise<number> {
  const encode = encoder(space);
  let milliseconds = 0;
  await solver.ask(`(reset)(set-option :timeout ${QUERY_TIMEOUT_MS})(check-sat)`);
  for (let i = from; i < to; i++) {
    const commands = encode(sample(i), setting);
    const start = performance.now();
    const answer = await solver.ask(commands);
    milliseconds += performance.now() - start;
    if (answer !== "unsat" && answer !== "unknown")
      throw new Error(`Z3 disagrees on ${sample(i).left.text()}: ${answer}`);
  }
  return milliseconds / 1000;
}
