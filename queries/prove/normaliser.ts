/** Brings a form to its normal form. Each step keeps its meaning, so stopping early can only lose a proof. */

import { LimitReached } from "../../engines/limit.js";
import { canonical } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { form, product, subforms } from "../forms/form.js";
import type { LawId } from "../forms/law-ids.js";
import { CHOICE } from "../forms/opaque.js";
import { instantiated, refreshed } from "../forms/variables.js";
import { simplifiedApplication, withoutUnusedColumns } from "./applications.js";
import { simplifiedCondition } from "./conditions.js";
import type { Context } from "./context.js";
import { entering, holdsIn } from "./context.js";
import { solved } from "./equations.js";
import { simplifiedNone, simplifiedSome } from "./existence.js";
import { absorbed, minimised } from "./implication.js";
import type { Place, Rewriter } from "./rewriter.js";
import { isSetFactor } from "./sets.js";

const MOST_ROUNDS = 20;
const ROUNDS_TO_FIND_ZERO = 3;
const LARGEST_FORM = 100_000;
const MOST_STEPS = 3_000_000;

export interface Strategy {
  readonly hasGraph: boolean;
  /** Whether joins are distributed over unions. That can take exponential room, so it is tried last. */
  readonly spreads: boolean;
  readonly interrupt: () => void;
}

export class Normaliser implements Rewriter {
  readonly hasGraph: boolean;
  laws = new Set<LawId>();
  private steps = 0;

  constructor(private readonly strategy: Strategy) {
    this.hasGraph = strategy.hasGraph;
  }

  by<T>(law: LawId, result: T): T {
    this.laws.add(law);
    return result;
  }

  spend(steps: number): void {
    this.strategy.interrupt();
    this.steps += steps;
    if (this.steps > MOST_STEPS) throw new LimitReached("the normal form takes too many steps");
  }

  /** The products of the normal form, and its canonical text. */
  normalised(start: Form, asSet: boolean): { readonly products: readonly Form[]; readonly text: string } {
    let products = [start];
    let text = "";
    for (let round = 0, before: string | undefined; round < MOST_ROUNDS && text !== before; round++) {
      before = text;
      products = this.sum(products, { context: [], asSet });
      const choices = [...subforms(...products)].flatMap(({ kind, label, parts }) =>
        kind === "column" && label === CHOICE ? parts : [],
      );
      text = canonical(this.modest(form("sum", products, "", [...new Set(choices)])), this.strategy.interrupt);
    }
    return { products, text };
  }

  isZero(start: Form, context: Context): boolean {
    const { laws } = this;
    this.laws = new Set();
    let products = [start];
    for (let round = 0; round < ROUNDS_TO_FIND_ZERO; round++) products = this.sum(products, { context, asSet: true });
    this.laws = laws;
    return products.length === 0;
  }

  sum(products: readonly Form[], place: Place): Form[] {
    const all = products.flatMap((one) => this.product(one, place));
    return place.asSet && all.length > 1 ? absorbed(all, place.context, this) : all;
  }

  private modest(f: Form): Form {
    if (f.size > LARGEST_FORM) throw new LimitReached("the normal form is too large");
    return f;
  }

  /** Takes in the factors of nested products, and of sums that have one product. */
  private opened(given: Form): Form {
    const binds = [...given.binds];
    const factors: Form[] = [];
    const take = (factor: Form): void => {
      const [only, second] = factor.parts;
      if (factor.kind === "relation") take(instantiated(factor));
      else if (factor.kind === "sum" && only && !second) take(only);
      else if (factor.kind !== "product") factors.push(factor);
      else {
        const inner = refreshed(factor);
        binds.push(...inner.binds);
        inner.parts.forEach(take);
      }
    };
    given.parts.forEach(take);
    return product(factors, binds);
  }

  private product(given: Form, place: Place): Form[] {
    this.spend(this.modest(given).size);
    const flat = this.modest(solved(this.opened(given), this));
    const { parts, binds } = flat;
    const isAlone = parts.length === 1 && binds.length === 0;
    const sum = parts.find((factor) => factor.kind === "sum" && (factor.parts.length === 0 || isAlone));
    if (sum) return sum.parts.flatMap((branch) => this.product(branch, place));
    const simpler = this.simplifiedFactors(withoutUnusedColumns(flat, this), place);
    if (simpler === undefined) return [];
    const at = this.strategy.spreads ? simpler.parts.findIndex(({ kind }) => kind === "sum") : -1;
    const branches = simpler.parts[at]?.parts;
    if (branches === undefined) return [place.asSet ? minimised(simpler, place.context, this) : simpler];
    if (branches.length > 1) this.laws.add("join-over-union");
    return branches.flatMap((branch) => this.product(product(simpler.parts.with(at, branch), simpler.binds), place));
  }

  /** Each in turn, given the others as they then are; so two factors never justify each other's removal. */
  private simplifiedFactors(given: Form, { context, asSet }: Place): Form | undefined {
    const around = entering(context, given);
    const done: Form[] = [];
    for (const [i, factor] of given.parts.entries()) {
      const others = [...around, ...done, ...given.parts.slice(i + 1)];
      const result = this.factor(factor, { context: others, asSet });
      if (result.some(({ kind, parts }) => kind === "sum" && parts.length === 0)) return undefined;
      done.push(...result);
    }
    return product(done, given.binds);
  }

  private factor(factor: Form, place: Place): Form[] {
    const { context, asSet } = place;
    if (holdsIn(context, factor)) {
      if (isSetFactor(factor, context, this)) return this.by("repeated-triple", []);
      if (asSet) return this.by("redundant-under-distinct", []);
    }
    switch (factor.kind) {
      case "sum":
        return [form("sum", this.sum(factor.parts, place))];
      case "some":
        return simplifiedSome(factor, place, this);
      case "none":
        return simplifiedNone(factor, place, this);
      case "optional":
      case "group":
      case "slice":
        return simplifiedApplication(factor, place, this);
      default:
        return simplifiedCondition(factor, context, this);
    }
  }
}
