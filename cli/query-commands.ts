/** The commands on users' queries. The build bundles this file, and main.ts runs it under supervision. */

import * as Command from "effect/cli/Command";
import { duplicatesCommand } from "./commands/duplicates.js";
import { equivCommand } from "./commands/equiv.js";
import { evalCommand } from "./commands/eval.js";
import { translateCommand } from "./commands/translate.js";
import { bagcheck, run } from "./run.js";
import { CHILD_EXIT_BASE, catchCrashes } from "./terminal/crash.js";

const commands = bagcheck.pipe(
  Command.withSubcommands([evalCommand, translateCommand, equivCommand, duplicatesCommand]),
);

catchCrashes();
process.on("exit", (code) => {
  process.exitCode = CHILD_EXIT_BASE + code;
});
await run(commands, process.argv.slice(2));
