/** Z3, for the steps. */
import type { Obligation } from "./steps.js";

export interface Solver {
  /** "sat", "unsat", or anything else if it cannot tell. */
  readonly check: (commands: string) => string;
  readonly close: () => void;
}

/** Satisfiable just if some multiplicities make one of the formulas true. */
export function commands(formulas: readonly string[]): string {
  const unknowns = [...new Set(formulas.join(" ").match(/m\d+/g))];
  const declarations = unknowns.map((m) => `(declare-const ${m} Int)(assert (>= ${m} 0))`).join("");
  return `(push)${declarations}\n(assert (or ${formulas.join("\n  ")}))\n(check-sat)(pop)`;
}

/** An SMT-LIB script that should answer `unsat` once for each step. */
export const script = (obligations: readonly Obligation[]): string =>
  `(set-logic QF_NIA)\n${obligations.map(({ step, formulas }) => `; ${step}\n${commands(formulas)}\n`).join("")}`;

/** `undefined` if the package z3-solver is not installed. */
export async function startZ3(): Promise<Solver | undefined> {
  const z3 = await import("z3-solver").catch(() => undefined);
  if (z3 === undefined) return undefined;
  const { Z3, em } = await z3.init();
  const context = Z3.mk_context(Z3.mk_config());
  // The package's asynchronous wrapper frees the text before its thread has read it, so this calls Z3 directly.
  const check = (text: string): string =>
    String(em.ccall("Z3_eval_smtlib2_string", "string", ["number", "string"], [context, text])).trim();
  check("(set-option :rlimit 200000000)");
  return { check, close: () => void z3.killThreads(em) };
}
