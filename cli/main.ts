#!/usr/bin/env node
import { readFileSync } from "node:fs";
import * as NodeChildProcessSpawner from "@effect/platform-node-shared/NodeChildProcessSpawner";
import * as NodeFileSystem from "@effect/platform-node-shared/NodeFileSystem";
import * as NodePath from "@effect/platform-node-shared/NodePath";
import * as NodeStdio from "@effect/platform-node-shared/NodeStdio";
import * as NodeTerminal from "@effect/platform-node-shared/NodeTerminal";
import * as Console from "effect/Console";
import * as CliConfig from "effect/cli/CliConfig";
import * as Command from "effect/cli/Command";
import * as GlobalFlag from "effect/cli/GlobalFlag";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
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
import { crashed, failed, Usage } from "./terminal/exit.js";
import { say } from "./terminal/terminal.js";

const { version }: { version: string } = JSON.parse(
  readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
);

const bagcheck = Command.make("bagcheck").pipe(
  Command.withDescription(
    "A machine-checked edition of 'Multiset semantics in SPARQL, Relational Algebra and Datalog'",
  ),
  Command.withSubcommands([
    verifyCommand,
    mergeCommand,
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

const platform = Layer.mergeAll(
  Layer.provideMerge(NodeChildProcessSpawner.layer, Layer.merge(NodeFileSystem.layer, NodePath.layer)),
  NodeStdio.layer,
  NodeTerminal.layer,
  CliConfig.layer({ builtIns: [GlobalFlag.Help, GlobalFlag.Version] }),
);

// A reader that stops early, such as `head`, is no error.
process.stdout.on("error", (error) => {
  if ("code" in error && error.code === "EPIPE") process.exit();
  throw error;
});

// The parser prints the help after a usage error too; it is held back so that standard output has results only.
const help: string[] = [];
const args = process.argv.slice(2);

await Command.runWith(bagcheck, { version, renderErrors: false })(args).pipe(
  Effect.provideService(Console.Console, { ...console, log: (text: string) => help.push(text) }),
  Effect.catch((error) => {
    const errors = error._tag === "ShowHelp" ? error.errors : [error];
    if (errors.length === 0) return Effect.void;
    help.length = 0;
    const command = error._tag === "ShowHelp" ? error.commandPath.join(" ") : "bagcheck";
    return failed(new Usage({ problems: errors.map(({ message }) => message), command }));
  }),
  Effect.catchDefect(crashed),
  Effect.provide(platform),
  Effect.runPromise,
);
help.forEach(say);
