#!/usr/bin/env node
/** Loads only what the command needs. */

import { Worker } from "node:worker_threads";
import { crash } from "./terminal/crash.js";
import { say } from "./terminal/terminal.js";
import { version } from "./version.js";

const QUERY_COMMANDS = ["eval", "translate", "equiv", "duplicates"];
/** Room for deep queries, and a large nursery for the rows that die young. */
const ROOM = { stackSizeMb: 64, maxYoungGenerationSizeMb: 64 };

const argv = process.argv.slice(2);

process.on("uncaughtException", (thrown) => {
  crash(thrown);
  process.exit();
});

if (argv.length === 1 && argv[0] === "--version") say(`bagcheck v${version}`);
else if (QUERY_COMMANDS.includes(argv[0] ?? "")) {
  // When memory runs out, V8 aborts a process, but only ends a worker.
  new Worker(new URL("../bundle/query-commands.js", import.meta.url), { argv, resourceLimits: ROOM })
    .on("error", crash)
    .on("exit", (code) => {
      process.exitCode ??= code;
    });
} else await import("./all-commands.js");
