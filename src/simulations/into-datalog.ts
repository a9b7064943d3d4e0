/** The two forms of a simulation into Datalog: whole, and without the last pass that numbers the predicates. */
import { evaluateRuleGraph } from "../semantics/datalog.js";
import { datalog, type Language } from "../semantics/language.js";
import type { Program } from "../syntax/program.js";
import { ruleFault, setFault } from "../syntax/program-fault.js";
import { type Finish, type Naming, numbered, type Operand, type RuleGraph } from "../syntax/rule-graph.js";
import { printProgram } from "../syntax/text/print.js";
import { programTree } from "../syntax/tree.js";
import { type Encoding, illFormed, type Simulation, simulation } from "./simulation.js";

export interface IntoDatalog<S> extends Encoding {
  readonly place: string;
  readonly source: Language<S>;
  /** The table, applied to a query. */
  readonly goalFor: (query: S) => Operand;
  readonly finish: Finish;
  readonly naming: Naming;
}

/** The paper's own language, in which a body is a set. */
const strictDatalog: Language<Program> = {
  ...datalog,
  fault: (program) => datalog.fault(program) ?? setFault(program),
};

export function asProgram<S>({ place, source, goalFor, finish, naming, g, h }: IntoDatalog<S>): Simulation<S, Program> {
  const f = (query: S): Program => numbered({ goal: goalFor(query), finish }, naming);
  return simulation(place, { source, target: strictDatalog, f, g, h });
}

/** What `asRuleGraph` leaves out; the reports put "skips" before it. */
export const LAST_PASS =
  "the last pass of the translation, which numbers the predicates, merges equal definitions and keeps equal rules and literals apart. It checks that each rule is well-formed, but not that the program as a whole is.";

/** Only the top operator of each query is new work. Each rule is checked as it is evaluated. */
export function asRuleGraph<S>(parts: IntoDatalog<S>): Simulation<S, RuleGraph> {
  const { place, source, goalFor, naming, g, h } = parts;
  const finish: Finish = (given, isOfTheGoal) => {
    const rule = parts.finish(given, isOfTheGoal);
    const fault = ruleFault(rule);
    return fault === undefined ? rule : illFormed(place, fault.reason);
  };
  const program = ({ goal }: RuleGraph): Program => numbered({ goal, finish: parts.finish }, naming);
  const target: Language<RuleGraph> = {
    name: "datalog",
    fault: () => undefined,
    print: (graph) => printProgram(program(graph)),
    tree: (graph) => programTree(program(graph)),
    evaluate: evaluateRuleGraph,
  };
  return simulation(place, { source, target, f: (query) => ({ goal: goalFor(query), finish }), g, h });
}
