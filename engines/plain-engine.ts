import { differences } from "../src/semantics/bag.js";
import type { Semantics } from "../src/semantics/semantics.js";
import type { Watch } from "../src/semantics/truth.js";
import { integers } from "../src/semantics/weights.js";
import type { Multiplicities } from "../src/syntax/enumerate/databases.js";
import { type Databases, multiplicities } from "../src/syntax/enumerate/databases.js";
import { members } from "../src/syntax/enumerate/space.js";
import { attempt, isNoResult } from "../src/syntax/undefined.js";
import type { DiagramEngine } from "./diagram-engine.js";
import { contradiction, type Decision, type Engine, EngineFault } from "./engine.js";
import type { Node } from "./node-store.js";
import { NO_ANSWER, summarize, together } from "./summary.js";
import { type Answers, type Comparison, type World, worldAt } from "./world.js";

interface Instance {
  readonly database: Multiplicities;
  readonly world: World<bigint>;
}

/** Decides a statement one database at a time, smallest first, with exact integers and nothing shared. */
export class PlainEngine implements Engine {
  private readonly worlds: readonly Instance[];

  /** If there is a `peer`, each answer on each database must be the one that its diagrams give. */
  constructor(
    space: Databases,
    mostFacts: number | undefined,
    watch: Watch,
    private readonly peer?: DiagramEngine,
    semantics?: Semantics,
  ) {
    this.worlds = members(multiplicities(space, mostFacts)).map((database) => ({
      database,
      world: worldAt(space, database, semantics, watch),
    }));
  }

  decide(statement: Comparison): Decision {
    const symbolic = this.peer?.answers(statement);
    let summary = NO_ANSWER;
    let defined = 0;
    let equal = 0;
    let inARow: Decision["differsOn"];
    let inColumns: Decision["differsOn"];
    let noValue: Decision["noValue"];
    for (const { database, world } of this.worlds) {
      const answers = attempt(() => world.answers(statement));
      if (isNoResult(answers)) {
        noValue ??= { why: answers, on: database };
        continue;
      }
      if (symbolic !== undefined && !isNoResult(symbolic))
        this.confirm(statement, symbolic, answers, { database, world });
      summary = together(
        summary,
        summarize(answers.left, Number, (weight) => weight > 1n),
      );
      defined++;
      if (world.compare(statement, answers) === "same") equal++;
      else if (differences(integers, answers.left, answers.right).length > 0) inARow ??= () => database;
      else inColumns ??= () => database;
    }
    if (symbolic !== undefined && isNoResult(symbolic) !== (noValue !== undefined)) {
      throw new EngineFault(`enumeration and diagrams disagree on whether ${statement.right.text()} has an answer`);
    }
    const differsInNoRow = inARow === undefined && inColumns !== undefined;
    return { summary, differsOn: inARow ?? inColumns, differsInNoRow, noValue, defined, equal };
  }

  private confirm(
    statement: Comparison,
    symbolic: Answers<Node>,
    exact: Answers<bigint>,
    { database, world }: Instance,
  ): void {
    for (const side of ["left", "right"] as const) {
      const predicted = this.peer?.at(symbolic[side], database);
      if (predicted !== undefined && differences(integers, predicted, exact[side]).length > 0) {
        throw contradiction(statement[side].text(), statement.left.language, world.database, {
          "with integers": exact[side],
          "with diagrams": predicted,
        });
      }
    }
  }
}
