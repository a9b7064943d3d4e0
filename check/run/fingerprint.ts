import { hashText, mix } from "../../src/syntax/hash.js";
import type { Tally } from "../results/tally-schema.js";
import type { Judgement } from "./counts.js";

/** A sum of one 64-bit hash for each input, kept as two halves. So the order of the inputs does not matter. */
export class Fingerprint {
  private first = 0;
  private second = 0;

  note(input: string, { outcome, summary }: Judgement): void {
    const hash = mix(mix(hashText(input), summary.hash), outcome.length);
    this.first = (this.first + hash) | 0;
    this.second = (this.second + mix(hash, summary.hash)) | 0;
  }

  halves(): Tally["fingerprint"] {
    return [this.first, this.second];
  }
}
