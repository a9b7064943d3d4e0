import { LimitReached } from "../../engines/limit.js";

export class OutOfTime extends LimitReached {}

/** A function that throws once so many seconds have passed. */
export function clock(seconds: number): () => void {
  const deadline = performance.now() + 1000 * seconds;
  return () => {
    if (performance.now() > deadline) throw new OutOfTime(`the time limit of ${seconds} s was reached`);
  };
}
