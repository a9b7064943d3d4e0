/** The paths `*`, `+` and `?` (§18.4). They give each pair of ends once, however many walks connect it. */

import { LimitReached } from "../../engines/limit.js";
import type { Bag, Entry } from "../../src/semantics/bag.js";
import type { Argument, Constant } from "../../src/syntax/constant.js";
import { isConstant } from "../../src/syntax/constant.js";
import { places } from "../../src/syntax/names.js";
import { grouped } from "../../src/syntax/text/numbers.js";
import type { Algebra, Path } from "../model/algebra.js";
import { walk } from "../model/algebra.js";
import { LIMITS } from "../model/limits.js";
import { staysPut } from "../model/paths.js";
import { sizeOf } from "./bags.js";
import type { GraphIndex } from "./graph-index.js";
import type { Scope, Setting } from "./setting.js";

/** For each term, the terms one step on, each with the weight one where that step exists. */
type Steps<W> = Map<Constant, [Constant, W][]>;

type Closure = Extract<Path, { operand: Path }>;

export class Closures<W> {
  private readonly latest = new Map<
    Path,
    { readonly start: Constant; readonly steps: Steps<W>; readonly reached: Map<Constant, W> }
  >();
  private readonly known = new Map<Path, { readonly forwards: Steps<W>; readonly backwards: Steps<W> }>();

  constructor(
    private readonly setting: Setting<W>,
    private readonly graph: GraphIndex<W>,
    private readonly evaluate: (p: Algebra) => Bag<W>,
  ) {}

  private stepsOf(step: Path): { readonly forwards: Steps<W>; readonly backwards: Steps<W> } {
    let steps = this.known.get(step);
    if (steps !== undefined) return steps;
    steps = { forwards: new Map(), backwards: new Map() };
    const add = (into: Steps<W>, from: Constant, next: [Constant, W]): unknown =>
      into.get(from)?.push(next) ?? into.set(from, [next]);
    for (const { row, weight } of this.evaluate(walk("from", step, "to")).entries) {
      const [from, to] = row;
      if (from === undefined || to === undefined) continue;
      const exists = this.setting.ops.weights.atLeast(weight, 1);
      add(steps.forwards, from, [to, exists]);
      add(steps.backwards, to, [from, exists]);
    }
    this.known.set(step, steps);
    return steps;
  }

  /** The least solution of reached(y) = start(y) ∨ ⋁ reached(x) ∧ step(x, y), without the start itself. */
  private reached(start: Constant, steps: Steps<W>, repeats: boolean): Map<Constant, W> {
    const w = this.setting.ops.weights;
    const reached = new Map(steps.get(start));
    const waiting = new Set(repeats ? reached.keys() : []);
    for (const from of waiting) {
      waiting.delete(from);
      for (const [to, step] of steps.get(from) ?? []) {
        const before = reached.get(to) ?? w.zero;
        const after = w.atLeast(w.add(before, w.multiply(reached.get(from) ?? w.zero, step)), 1);
        if (w.equal(before, after)) continue;
        reached.set(to, after);
        waiting.add(to);
      }
    }
    return reached;
  }

  private isNode(term: Constant): W {
    const w = this.setting.ops.weights;
    return w.atLeast(sizeOf(w, this.graph.around(term)), 1);
  }

  /** The latest search is kept for each path, since EXISTS asks again from the same start. */
  private reachedFrom(start: Constant, path: Closure, isBackwards: boolean): ReadonlyMap<Constant, W> {
    const steps = this.stepsOf(path.operand)[isBackwards ? "backwards" : "forwards"];
    let latest = this.latest.get(path);
    if (latest?.start !== start || latest.steps !== steps)
      latest = { start, steps, reached: this.reached(start, steps, path.kind !== "?") };
    this.latest.set(path, latest);
    return latest.reached;
  }

  /**
   * A walk of no steps leads from a constant to itself, but a variable ranges over the nodes of the graph. Unless told
   * otherwise, the search starts at the end that has fewer values.
   */
  answer(
    terms: readonly [Argument, Argument],
    path: Closure,
    { wanted }: Scope,
    backwards: boolean | undefined,
  ): Bag<W> {
    const { ops, interrupt } = this.setting;
    const [subjects, objects] = terms.map((end) => (isConstant(end) ? new Set([end]) : wanted(end)));
    const isBackwards =
      backwards ?? (objects?.size ?? Number.POSITIVE_INFINITY) < (subjects?.size ?? Number.POSITIVE_INFINITY);
    const [starts, ends] = isBackwards ? [objects, subjects] : [subjects, objects];
    const canStay = staysPut(path);
    const pairs: Entry<W>[] = [];
    for (const start of starts ?? (canStay ? this.graph.nodes() : this.stepsOf(path.operand).forwards.keys())) {
      interrupt?.();
      const reached = this.reachedFrom(start, path, isBackwards);
      const add = (end: Constant, weight: W = ops.weights.zero): void => {
        if (ops.weights.equal(weight, ops.weights.zero) || ends?.has(end) === false) return;
        pairs.push({ row: isBackwards ? [end, start] : [start, end], weight });
      };
      if (canStay) add(start, terms.some(isConstant) ? ops.weights.one : this.isNode(start));
      for (const end of ends && ends.size < reached.size ? ends : reached.keys()) {
        if (!(canStay && end === start)) add(end, reached.get(end));
      }
      if (pairs.length > LIMITS.joinRows)
        throw new LimitReached(`a path passes the limit of ${grouped(LIMITS.joinRows)} rows`);
    }
    return ops.match({ columns: places(2), entries: pairs }, terms);
  }
}
