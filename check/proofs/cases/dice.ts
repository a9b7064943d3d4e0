import { Chance } from "../../../engines/chance.js";
import type { Dimension } from "./dimensions.js";
import { SHARE_STRETCHED, STRETCHES, TINY, USUAL } from "./dimensions.js";

export type Spread = "mostlySmall" | "between";

/** The choices that make one case of the tie. */
export class Dice extends Chance {
  private readonly stretch: Partial<Record<Dimension, number>> | undefined;

  /** `carelessness` is how often a generator breaks a rule of its language, where it could. */
  constructor(
    seed: string,
    private readonly carelessness = 0,
  ) {
    super(seed);
    this.stretch = this.chance(SHARE_STRETCHED) ? this.pick(STRETCHES) : undefined;
  }

  slips(): boolean {
    return this.carelessness > 0 && this.chance(this.carelessness);
  }

  /** The names to choose from. */
  names<T>(all: T, _plain: T): T {
    return all;
  }

  /** How large the case is in one dimension. `spread` draws it for an ordinary case. */
  size(dimension: Dimension, least: number, spread: Spread = "mostlySmall"): number {
    if (this.stretch === undefined) return this[spread](least, USUAL[dimension]);
    const small = Math.min(USUAL[dimension], least + (spread === "between" ? 3 : 1));
    return this.between(least, this.stretch[dimension] ?? small);
  }
}

/** For examples that people read: as small as can be, and with plain names. */
export class TinyDice extends Dice {
  override size(dimension: Dimension, least: number): number {
    return this.between(least, Math.max(least, TINY[dimension]));
  }

  override names<T>(_all: T, plain: T): T {
    return plain;
  }
}
