import * as Command from "effect/cli/Command";
import { crosscheckCommand } from "./commands/crosscheck.js";
import { duplicatesCommand } from "./commands/duplicates.js";
import { equivCommand } from "./commands/equiv.js";
import { evalCommand } from "./commands/eval.js";
import { listCommand } from "./commands/list.js";
import { mergeCommand } from "./commands/merge.js";
import { proveCommand } from "./commands/prove.js";
import { recheckCommand } from "./commands/recheck.js";
import { translateCommand } from "./commands/translate.js";
import { verifyCommand } from "./commands/verify.js";
import { whatIfCommand } from "./commands/what-if.js";
import { bagcheck, run } from "./run.js";

const commands = bagcheck.pipe(
  Command.withSubcommands([
    verifyCommand,
    mergeCommand,
    whatIfCommand,
    listCommand,
    proveCommand,
    recheckCommand,
    evalCommand,
    translateCommand,
    equivCommand,
    duplicatesCommand,
    crosscheckCommand,
  ]),
);

await run(commands, process.argv.slice(2));
