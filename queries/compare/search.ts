/** Steps 2 and 3 of `equiv` and `duplicates`: hunt for a witness, and then search all databases up to a bound. */

import { EngineFault } from "../../engines/engine.js";
import { LimitReached } from "../../engines/limit.js";
import { hashRow } from "../../src/semantics/row.js";
import { hashText, mix } from "../../src/syntax/hash.js";
import { counted } from "../../src/syntax/text/numbers.js";
import type { Fact } from "../../src/syntax/text/parse.js";
import type { Form } from "../forms/form.js";
import { formsOf } from "../forms/query-forms.js";
import { Hunt } from "../hunt/hunt.js";
import { shrinking } from "../hunt/shrink.js";
import { Spaces } from "./database-spaces.js";
import { Judge } from "./judge.js";
import type { Question } from "./question.js";
import { queriesOf } from "./question.js";
import type { Effort } from "./symbolic.js";
import { decided } from "./symbolic.js";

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
/** The work of one round of the hunt, and the most rows of a join in it. */
const HUNT = { databases: 4_000, steps: 600_000, rows: 20_000 };

export class Search {
  /** The largest bound that was searched whole. */
  bounds: Bounds = {};
  witness: Witness | undefined;
  /** What ended the exhaustive search, if something did. */
  limit: string | undefined;
  readonly judge: Judge;
  private readonly tried = new Set<string>();
  private readonly forms: readonly Form[];
  private readonly isGraph: boolean;

  constructor(
    private readonly question: Question,
    private readonly options: SearchOptions,
  ) {
    this.isGraph = question.left.language === "sparql";
    this.judge = new Judge(question, this.isGraph ? 1 : options.copies);
    this.forms = formsOf(queriesOf(question)).forms;
  }

  /** Whether the bound that a pass needs was searched whole. */
  get isWhole(): boolean {
    return (this.bounds.terms ?? -1) >= (this.options.terms ?? REQUIRED_TERMS);
  }

  /** How many different databases the hunt tried. */
  get hunted(): number {
    return this.tried.size;
  }

  /** The work is counted and not timed, so that the result is the same on every machine. */
  hunt(inTime: () => void, rounds = 1): void {
    let steps = 0;
    const interrupt = (): void => {
      steps++;
      inTime();
    };
    const differs = (facts: readonly Fact[]): boolean => this.judge.differsOn(facts, HUNT.rows, interrupt);
    const hunt = new Hunt(this.forms, this.isGraph, interrupt);
    let suggested = 0;
    try {
      for (const facts of hunt.databases()) {
        steps += facts.length;
        if (++suggested > rounds * HUNT.databases || steps > rounds * HUNT.steps) return;
        if (!this.isNew(facts) || !differs(facts)) continue;
        this.witness = { facts, minimality: "not shown" };
        for (const fewer of shrinking(facts, differs)) this.witness = { facts: fewer, minimality: "not shown" };
        this.witness = { ...this.witness, minimality: "irreducible" };
        // A test may read the text of a term, so other names are taken only if they do as well.
        const tidy = hunt.renumbered(this.witness.facts);
        if (differs(tidy) && shrinking(tidy, differs).next().done) this.witness = { ...this.witness, facts: tidy };
        return;
      }
    } catch (thrown) {
      if (!(thrown instanceof LimitReached)) throw thrown;
    }
  }

  private isNew(facts: readonly Fact[]): boolean {
    const hashes = facts.map(({ relation, row }) => mix(hashText(relation), hashRow(row)));
    const before = this.tried.size;
    return this.tried.add(hashes.sort().join()).size > before;
  }

  /** Grows the bound from one term. After a proof or a witness it stays cheap, since the verdict stands. */
  exhaust(interrupt: () => void, isProved: boolean): void {
    const { terms: asked, nodeLimit } = this.options;
    const spaces = new Spaces(this.forms, this.judge.vocabulary, this.isGraph);
    for (let terms = Math.min(1, asked ?? 1); terms <= (asked ?? MOST_TERMS) && !this.isSettled(); terms++) {
      const isDecided = isProved || this.witness !== undefined;
      const decidedEffort = asked === undefined ? EFFORTS.slight : EFFORTS.frugal;
      const { nodes, rows } = isDecided ? decidedEffort : this.isWhole ? EFFORTS.frugal : EFFORTS.generous;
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

  private offer(facts: readonly Fact[], minimality: Minimality): void {
    if (!this.judge.differsOn(facts, EFFORTS.generous.rows))
      throw new EngineFault("a counterexample does not replay with exact integers");
    const size = this.witness?.facts.length ?? Number.POSITIVE_INFINITY;
    if (facts.length < size || (facts.length === size && this.witness?.minimality !== "fewest"))
      this.witness = { facts, minimality };
  }

  private searchWhole(spaces: Spaces, terms: number, effort: Effort, isDecided: boolean): void {
    effort.interrupt();
    const copies = this.isGraph ? 1 : (this.options.copies ?? DEFAULT_COPIES);
    const space = { vocabulary: this.judge.vocabulary, facts: spaces.factsOver(terms, copies), copiesOf: () => copies };
    const { witness, isOpen, hasRows } = decided(this.question, space, effort);
    if (witness) this.offer(witness, isOpen ? "irreducible" : "fewest");
    if (isOpen)
      throw new LimitReached(`with ${counted(terms, "term")}, the W3C leaves the answer open on some databases`);
    // A bound within which no query has a row has tested nothing, unless they never have one.
    const { extras } = spaces;
    const isVacuous = !hasRows && !isDecided && (this.judge.sawRows || extras.values !== undefined);
    this.limit = isVacuous ? `with ${counted(terms, "term")}, no database gives any row` : undefined;
    if (!isVacuous) this.bounds = { ...extras, terms, copies };
  }
}
