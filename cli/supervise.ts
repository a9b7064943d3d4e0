/** When memory runs out, V8 aborts the whole process, workers too. Only another process can turn that into one line. */

import { spawn } from "node:child_process";
import { CHILD_EXIT_BASE, crash, EXIT, OUT_OF_MEMORY } from "./terminal/crash.js";
import { warn } from "./terminal/terminal.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const OURS = "bagcheck: ";

/** Left alone, V8 lets a large heap grow fourfold between collections. */
const V8_FLAGS = ["--heap-growing-percent=40"];

/** The shell's `<(…)` names a descriptor, which the child needs under the same number. */
function descriptorsFor(args: readonly string[]): ("inherit" | "pipe" | "ignore" | number)[] {
  const named = args.flatMap((arg) => /^\/dev\/fd\/(\d{1,3})$/.exec(arg)?.[1] ?? []).map(Number);
  const standard = ["inherit", "inherit", "pipe"] as const;
  return Array.from({ length: Math.max(2, ...named) + 1 }, (_, n) => standard[n] ?? (named.includes(n) ? n : "ignore"));
}

/** Runs the script in a process of its own, and ends as that does. */
export function supervise(script: string, args: readonly string[]): void {
  const child = spawn(process.execPath, [...V8_FLAGS, ...process.execArgv, script, ...args], {
    stdio: descriptorsFor(args),
  });
  let unfinished = "";
  const foreign: string[] = [];
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) {
      if (line.startsWith(OURS)) warn(line.slice(OURS.length));
      else foreign.push(line);
    }
  });
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      child.kill(signal);
      process.kill(process.pid, signal);
    });
  }
  child.on("error", crash).on("close", (code, signal) => {
    // Node itself exits 1 if it cannot load a script, so the child adds to the codes that it means.
    if (code !== null && code >= CHILD_EXIT_BASE && code <= CHILD_EXIT_BASE + EXIT.incomplete) {
      process.exitCode = code - CHILD_EXIT_BASE;
      return;
    }
    const isMemory =
      signal === "SIGKILL" ||
      foreign.some((line) => /out of memory|Allocation failed|invalid (array|table) size/i.test(line));
    crash(isMemory ? OUT_OF_MEMORY : (foreign.find((line) => /Error/.test(line)) ?? `it ended with ${signal ?? code}`));
  });
}
