/** The commands on users' queries. The build bundles this file, and main.ts runs it in a worker. */

import * as Command from "effect/cli/Command";
import { duplicatesCommand } from "./commands/duplicates.js";
import { equivCommand } from "./commands/equiv.js";
import { evalCommand } from "./commands/eval.js";
import { translateCommand } from "./commands/translate.js";
import { bagcheck, run } from "./run.js";

const commands = bagcheck.pipe(
  Command.withSubcommands([evalCommand, translateCommand, equivCommand, duplicatesCommand]),
);

await run(commands, process.argv.slice(2));
