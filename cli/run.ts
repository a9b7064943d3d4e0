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
import { crash } from "./terminal/crash.js";
import { failed, Usage } from "./terminal/exit.js";
import { say } from "./terminal/terminal.js";
import { version } from "./version.js";

export const bagcheck = Command.make("bagcheck").pipe(
  Command.withDescription(
    "A machine-checked edition of 'Multiset semantics in SPARQL, Relational Algebra and Datalog'",
  ),
);

const platform = Layer.mergeAll(
  Layer.provideMerge(NodeChildProcessSpawner.layer, Layer.merge(NodeFileSystem.layer, NodePath.layer)),
  NodeStdio.layer,
  NodeTerminal.layer,
  CliConfig.layer({ builtIns: [GlobalFlag.Help, GlobalFlag.Version] }),
);

/** Parses the arguments, runs the command, and sets the exit code. */
export async function run<Input, Context>(
  command: Command.Command<"bagcheck", Input, Context>,
  args: readonly string[],
): Promise<void> {
  // The parser prints the help after a usage error too; it is held back so that standard output has results only.
  const help: string[] = [];
  await Command.runWith(command, { version, renderErrors: false })(args).pipe(
    Effect.provideService(Console.Console, { ...console, log: (text: string) => help.push(text) }),
    Effect.catch((error) => {
      const errors = error._tag === "ShowHelp" ? error.errors : [error];
      if (errors.length === 0) return Effect.void;
      help.length = 0;
      const command = error._tag === "ShowHelp" ? error.commandPath.join(" ") : "bagcheck";
      return failed(new Usage({ problems: errors.map(({ message }) => message), command }));
    }),
    Effect.catchDefect((defect) => Effect.sync(() => crash(defect))),
    Effect.provide(platform),
    Effect.runPromise,
  );
  help.forEach(say);
}
