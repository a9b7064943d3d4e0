/** `--semantics`, and the folder that such a run writes to. */
import * as Flag from "effect/cli/Flag";
import * as Effect from "effect/Effect";
import { slugOf } from "../../check/results/semantics-record.js";
import { BUILT_IN_NAMES } from "../../engines/own-semantics.js";
import { PAPER_SEMANTICS, type Semantics } from "../../src/semantics/semantics.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { loadSemantics } from "../files/semantics-file.js";

export const semanticsFlag = Flag.String("semantics").pipe(
  Flag.withDescription(`Another semantics than the paper's: ${BUILT_IN_NAMES}, or a module of your own`),
  Flag.withMetavar("NAME|FILE"),
  Flag.withDefault(undefined),
);

/** Nothing for the paper's own. */
export const semanticsFrom = (flag: string | undefined): Effect.Effect<Semantics | undefined, InputError> =>
  Effect.promise(() => loadSemantics(flag ?? PAPER_SEMANTICS.name)).pipe(
    Effect.map((semantics) => (semantics === PAPER_SEMANTICS ? undefined : semantics)),
    Effect.catchDefect((thrown) => (thrown instanceof InputError ? Effect.fail(thrown) : Effect.die(thrown))),
  );

export const reportsFlag = Flag.String("out").pipe(
  Flag.withDescription("The folder of the reports (default: reports, or under another semantics reports-NAME)"),
  Flag.withMetavar("DIR"),
  Flag.withDefault(undefined),
);

export const usualFolder = (semantics: Semantics | undefined): string =>
  semantics ? `reports-${slugOf(semantics.name)}` : "reports";
