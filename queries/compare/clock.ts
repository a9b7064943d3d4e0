import { LimitReached } from "../../check/engines/limit.js";

export class OutOfTime extends LimitReached {}

/** A function that throws once so many seconds have passed. `limit` is the user's, of which these may be a share. */
export function clock(seconds: number, limit: number = seconds): () => void {
  const deadline = performance.now() + 1000 * seconds;
  return () => {
    if (performance.now() > deadline) throw new OutOfTime(`the time limit of ${limit} s was reached`);
  };
}
