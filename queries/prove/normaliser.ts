/** Brings a form to its normal form. Each step keeps its meaning, so stopping early can only lose a proof. */

import { LimitReached } from "../../engines/limit.js";
import { canonical } from "../forms/canonical.js";
import type { Form } from "../forms/form.js";
import { form, product, subforms, ZERO } from "../forms/form.js";
import type { LawId } from "../forms/law-ids.js";
import { CHOICE } from "../forms/opaque.js";
import { instantiated, refreshed } from "../forms/variables.js";
import { simplifiedApplication, withoutUnusedColumns } from "./applications.js";
import { besideGroups } from "./beside-groups.js";
import { withCasesJoined } from "./cases.js";
import { simplifiedCondition } from "./conditions.js";
import type { Context } from "./context.js";
import { entering, holdsIn } from "./context.js";
import { solved } from "./equations.js";
import { isExcluded, simplifiedNone, simplifiedSome } from "./existence.js";
import { withoutSmallCounts } from "./having.js";
import { absorbed, minimised } from "./implication.js";
import type { Place, Rewriter, Strategy } from "./rewriter.js";
import { SameConditions } from "./same-conditions.js";
import { isSetFactor } from "./sets.js";
import { withoutUnreadSlices } from "./slices.js";
import { SamePaths, withJoinedWalks, withShortWalks } from "./walks.js";

const MOST_ROUNDS = 20;
const ROUNDS_OF_A_TRY = 3;
const LARGEST_FORM = 100_000;
const MOST_STEPS = { plainly: 3_000_000, deciding: 500_000 };

export interface Options extends Strategy {
  readonly hasGraph: boolean;
  readonly interrupt: () => void;
}

export class Normaliser implements Rewriter {
  readonly hasGraph: boolean;
  laws = new Set<LawId>();
  private steps = 0;
  private readonly conditions = new SameConditions(this);
  private readonly paths = new SamePaths(this);

  constructor(readonly strategy: Options) {
    this.hasGraph = strategy.hasGraph;
  }

  by<T>(law: LawId, result: T): T {
    this.laws.add(law);
    return result;
  }

  spend(steps: number): void {
    this.strategy.interrupt();
    this.steps += steps;
    if (this.steps > (this.strategy.decides ? MOST_STEPS.deciding : MOST_STEPS.plainly))
      throw new LimitReached("the normal form takes too many steps");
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

  tried(start: Form, place: Place): Form[] {
    const { laws } = this;
    this.laws = new Set();
    let products = [start];
    for (let round = 0; round < ROUNDS_OF_A_TRY; round++) products = this.sum(products, place);
    this.laws = laws;
    return products;
  }

  sum(products: readonly Form[], place: Place): Form[] {
    const all = products.flatMap((one) => this.product(one, place));
    const needed = place.asSet && all.length > 1 ? absorbed(all, place.context, this) : all;
    return this.strategy.decides ? withCasesJoined(needed, place, this) : needed;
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
    const plain = this.simplifiedFactors(withoutUnusedColumns(flat, this), place);
    const simpler = plain && this.strategy.decides ? this.decided(plain, place) : plain;
    if (simpler === undefined) return [];
    const at = this.strategy.spreads ? simpler.parts.findIndex(({ kind }) => kind === "sum") : -1;
    const branches = simpler.parts[at]?.parts;
    if (branches === undefined) return [place.asSet ? this.asSet(simpler, place.context) : simpler];
    if (branches.length > 1) this.laws.add("join-over-union");
    return branches.flatMap((branch) => this.product(product(simpler.parts.with(at, branch), simpler.binds), place));
  }

  /** The rules that read several factors at once. */
  private decided(given: Form, place: Place): Form | undefined {
    if (isExcluded(given, place.context, this)) return this.by("contradiction", undefined);
    const tested = this.conditions.in(given, place);
    if (tested.parts.includes(ZERO)) return undefined;
    return withoutSmallCounts(withoutUnreadSlices(besideGroups(tested, this), place.asSet, this), this);
  }

  private asSet(given: Form, context: Context): Form {
    const least = minimised(given, context, this);
    return this.strategy.joinsPaths ? withShortWalks(withJoinedWalks(least, this), this) : least;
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
      default: {
        const factors = simplifiedCondition(factor, context, this);
        return factors.flatMap((one) =>
          one.kind === "closure" && this.strategy.decides ? this.paths.of(one, context) : one,
        );
      }
    }
  }
}
