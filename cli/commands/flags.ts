/** The flags that several commands share. */

import * as Flag from "effect/cli/Flag";
import { PROFILES } from "../../src/lemmas/stating/tiers.js";

export const switchFlag = (name: string, description: string): Flag.Flag<boolean> =>
  Flag.Boolean(name).pipe(Flag.withDescription(description), Flag.withDefault(false));

export const jsonFlag = switchFlag("json", "Print the result as JSON");

/** A whole number from `least` to `most`, or `undefined` if the flag is not given. */
export const countFlag = (
  name: string,
  description: string,
  least: number,
  most: number,
): Flag.Flag<number | undefined> =>
  Flag.Int(name).pipe(
    Flag.withDescription(description),
    Flag.filter(
      (n) => n >= least && n <= most,
      () => `a whole number from ${least} to ${most}`,
    ),
    Flag.withDefault(undefined),
  );

export const outFlag = Flag.String("out").pipe(
  Flag.withDescription("The folder of the reports (default: reports)"),
  Flag.withMetavar("DIR"),
  Flag.withDefault("reports"),
);

export const forceFlag = switchFlag("force", "Replace reports even if they come from a stronger profile");

export const coverageFlag = switchFlag(
  "coverage",
  "In a checkout, on the default or deep profile: also measure which code each claim runs",
);

export const jobsFlag = countFlag("jobs", "Worker threads; by default one for each core", 1, 1024);

export const profileFlag = Flag.Literals("profile", PROFILES).pipe(
  Flag.withDescription("How far to search"),
  Flag.withDefault("default"),
);

export const verboseFlag = switchFlag("verbose", "When something has changed, also print every witness and difference");
