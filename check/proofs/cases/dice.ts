import { hashText, mix } from "../../../src/syntax/hash.js";
import type { Dimension } from "./dimensions.js";
import { SHARE_STRETCHED, STRETCHES, USUAL } from "./dimensions.js";

export type Spread = "mostlySmall" | "between";

/** Random choices that depend on the seed alone, so that any one case can be made again. */
export class Dice {
  private readonly seed: number;
  private rolls = 0;
  private readonly stretch: Partial<Record<Dimension, number>> | undefined;

  /** `carelessness` is how often a generator breaks a rule of its language, where it could. */
  constructor(
    seed: string,
    private readonly carelessness = 0,
  ) {
    this.seed = hashText(seed);
    this.stretch = this.chance(SHARE_STRETCHED) ? this.pick(STRETCHES) : undefined;
  }

  private fraction(): number {
    this.rolls++;
    return (mix(mix(this.seed, this.rolls), this.rolls) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  slips(): boolean {
    return this.carelessness > 0 && this.chance(this.carelessness);
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  /** Half the time one of the two smallest, so that a case is seldom large in every way at once. */
  mostlySmall(least: number, most: number): number {
    return this.between(least, this.chance(0.5) ? Math.min(least + 1, most) : most);
  }

  /** How large the case is in one dimension. `spread` draws it for an ordinary case. */
  size(dimension: Dimension, least: number, spread: Spread = "mostlySmall"): number {
    if (this.stretch === undefined) return this[spread](least, USUAL[dimension]);
    return this.between(
      least,
      this.stretch[dimension] ?? Math.min(USUAL[dimension], least + (spread === "between" ? 3 : 1)),
    );
  }

  pick<T>(items: readonly T[]): T {
    const item = items[this.between(0, items.length - 1)];
    if (item === undefined) throw new RangeError("there is nothing to pick from");
    return item;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.fraction() }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }

  distinct<T>(count: number, items: readonly T[]): T[] {
    return this.shuffled(items).slice(0, count);
  }

  subset<T>(items: readonly T[]): T[] {
    return items.filter(() => this.chance(0.6));
  }
}

export const times = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make);
