/** Steps 2 and 3 of `equiv` and `duplicates`: hunt for a witness, and then search all databases up to a bound. */

import { EngineFault } from "../../check/engines/engine.js";
import { LimitReached } from "../../check/engines/limit.js";
import type { Database } from "../../src/semantics/bag.js";
import { databaseOf } from "../../src/semantics/bag.js";
import { integers } from "../../src/semantics/weights.js";
import type { Names } from "../../src/syntax/names.js";
import { counted } from "../../src/syntax/text/numbers.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import { exactSetting } from "../evaluate/bag-of-query.js";
import type { Form } from "../forms/form.js";
import { formsOf } from "../forms/query-forms.js";
import { Hunt } from "../hunt/hunt.js";
import { shrinking } from "../hunt/shrink.js";
import { OutOfTime } from "./clock.js";
import { Spaces } from "./database-spaces.js";
import type { Question } from "./question.js";
import { outcomeOf, queriesOf } from "./question.js";
import type { Effort } from "./symbolic.js";
import { decided } from "./symbolic.js";
import { sharedVocabulary } from "./vocabulary.js";

export interface SearchOptions {
  /** Terms in each group of compared columns, besides its constants. By default 2, and up to 4 if that is cheap. */
  readonly terms?: number | undefined;
  /** Copies of one fact; a graph has one. */
  readonly copies?: number | undefined;
  readonly nodeLimit?: number | undefined;
  readonly seconds?: number | undefined;
}

export interface Bounds {
  readonly constants?: number;
  readonly terms?: number;
  readonly copies?: number;
  /** Literals chosen for each group of columns that a function reads. */
  readonly values?: number;
}

/** `fewest`: no database within the bounds has fewer facts. `irreducible`: none of its facts can go. */
export type Minimality = "fewest" | "irreducible" | "not shown";

export interface Witness {
  readonly facts: readonly Fact[];
  readonly minimality: Minimality;
}

const REQUIRED_TERMS = 2;
const MOST_TERMS = 4;
const DEFAULT_COPIES = 2;

const EFFORTS = {
  /** For a bound that the verdict depends on. */
  generous: { nodes: 8_000_000, rows: 1_000_000 },
  /** For one beyond that. */
  frugal: { nodes: 1_000_000, rows: 50_000 },
  /** Once there is a proof or a witness. */
  slight: { nodes: 20_000, rows: 2_000 },
};
const HUNT = { databases: 4_000, steps: 600_000, rows: 20_000 };

export class Search {
  /** The largest bound that was searched whole. */
  bounds: Bounds = {};
  witness: Witness | undefined;
  /** How many databases the hunt tried. */
  hunted = 0;
  /** What ended the search, if something did. */
  limit: string | undefined;
  private sawRows = false;
  private readonly forms: readonly Form[];
  private readonly vocabulary: ReadonlyMap<string, Names>;
  private readonly isGraph: boolean;

  constructor(
    private readonly question: Question,
    private readonly options: SearchOptions,
  ) {
    this.vocabulary = sharedVocabulary(queriesOf(question));
    this.forms = formsOf(queriesOf(question)).forms;
    this.isGraph = question.left.language === "sparql";
  }

  /** Whether the bound that a pass needs was searched whole. */
  get isWhole(): boolean {
    return (this.bounds.terms ?? -1) >= (this.options.terms ?? REQUIRED_TERMS);
  }

  databaseOf(facts: readonly Fact[]): Database<bigint> {
    const most = this.isGraph ? 1 : this.options.copies;
    const all = databaseOf(integers, this.vocabulary, facts);
    if (most === undefined) return all;
    const capped = (weight: bigint): bigint => (weight > most ? BigInt(most) : weight);
    return new Map(
      [...all].map(([name, { columns, entries }]) => [
        name,
        { columns, entries: entries.map(({ row, weight }) => ({ row, weight: capped(weight) })) },
      ]),
    );
  }

  /** With exact integers. A database on which an evaluation passes a limit shows nothing. */
  private differsOn(facts: readonly Fact[], interrupt: () => void, rows: number): boolean {
    try {
      interrupt();
      const { pairs, hasRows } = outcomeOf(this.question, { ...exactSetting(this.databaseOf(facts), rows), interrupt });
      this.sawRows ||= hasRows;
      return pairs.length > 0;
    } catch (thrown) {
      if (thrown instanceof LimitReached && !(thrown instanceof OutOfTime)) return false;
      throw thrown;
    }
  }

  hunt(inTime: () => void, most: number = HUNT.databases): void {
    let steps = 0;
    const interrupt = (): void => {
      steps++;
      inTime();
    };
    const differs = (facts: readonly Fact[]): boolean => this.differsOn(facts, interrupt, HUNT.rows);
    const hunt = new Hunt(this.forms, this.isGraph, interrupt);
    const tried = new Set<string>();
    let suggested = 0;
    try {
      for (const facts of hunt.databases()) {
        if (++suggested > most || steps > HUNT.steps) return;
        steps += facts.length;
        tried.add(
          facts
            .map(({ relation, row }) => relation + row.map(({ hash }) => hash))
            .sort()
            .join(),
        );
        if (tried.size === this.hunted) continue;
        this.hunted = tried.size;
        if (!differs(facts)) continue;
        this.witness = { facts, minimality: "not shown" };
        for (const fewer of shrinking(facts, differs)) this.witness = { facts: fewer, minimality: "not shown" };
        const tidy = hunt.renumbered(this.witness.facts);
        this.witness = {
          facts: differs(tidy) && shrinking(tidy, differs).next().done ? tidy : this.witness.facts,
          minimality: "irreducible",
        };
        return;
      }
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
    }
  }

  /** Grows the bound from one term. `isProved` keeps it short, since it then only guards the proof. */
  exhaust(interrupt: () => void, isProved: boolean): void {
    const { terms: asked, nodeLimit } = this.options;
    const spaces = new Spaces(this.forms, this.vocabulary, this.isGraph);
    for (let terms = Math.min(1, asked ?? 1); terms <= (asked ?? MOST_TERMS) && !this.isSettled(); terms++) {
      const isDecided = isProved || this.witness !== undefined;
      const { nodes, rows } = isDecided
        ? EFFORTS[asked === undefined ? "slight" : "frugal"]
        : EFFORTS[this.isWhole ? "frugal" : "generous"];
      try {
        this.searchWhole(spaces, terms, { nodes: nodeLimit ?? nodes, rows, interrupt }, isDecided);
      } catch (thrown) {
        if (!(thrown instanceof LimitReached)) throw thrown;
        this.limit = thrown.message;
        return;
      }
    }
  }

  /** More terms can allow a witness with fewer facts, unless it has just one. */
  private isSettled(): boolean {
    return this.witness?.minimality === "fewest" && this.witness.facts.length <= 1;
  }

  private searchWhole(spaces: Spaces, terms: number, effort: Effort, isDecided: boolean): void {
    effort.interrupt();
    const copies = this.isGraph ? 1 : (this.options.copies ?? DEFAULT_COPIES);
    const space = { vocabulary: this.vocabulary, facts: spaces.factsOver(terms, copies), copiesOf: () => copies };
    const { witness, isOpen, hasRows } = decided(this.question, space, effort);
    if (witness && !this.differsOn(witness, () => {}, EFFORTS.generous.rows))
      throw new EngineFault("a counterexample does not replay with exact integers");
    const { extras } = spaces;
    if (
      witness &&
      witness.length <= (this.witness?.facts.length ?? witness.length) &&
      (this.witness?.minimality !== "fewest" || witness.length < this.witness.facts.length)
    )
      this.witness = { facts: witness, minimality: isOpen ? "irreducible" : "fewest" };
    if (isOpen)
      throw new LimitReached(`with ${counted(terms, "term")}, the W3C leaves the answer open on some databases`);
    // A bound within which neither query has a row has tested nothing, unless they never have one.
    const isVacuous = !hasRows && !isDecided && (this.sawRows || extras.values !== undefined);
    this.limit = isVacuous ? `with ${counted(terms, "term")}, no database gives either query a row` : undefined;
    if (!isVacuous) this.bounds = { ...extras, terms, copies };
  }
}
