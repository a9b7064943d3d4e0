import type { FindingId } from "../../simulations/reading.js";

export type Kind = "wrong answer" | "no termination" | "no case" | "flawed proof" | "misprint";

export interface Finding {
  readonly id: FindingId;
  readonly kind: Kind;
  readonly place: string;
  readonly title: string;
  readonly problem: string;
  readonly repair: string;
}
