import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../cli/main.js", import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>{const u=process.resourceUsage();console.error(" used "+u.maxRSS+" "+(u.userCPUTime+u.systemCPUTime))})';

export interface Measurement {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly stdout: string;
}

/** Runs the command line in a process of its own: wall time, and peak resident memory over all threads. */
export function measure(args: readonly string[]): Measurement {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", REPORT_USAGE, MAIN, ...args], {
    encoding: "utf8",
    maxBuffer: 1 << 29,
  });
  if (status !== 0) throw new Error(`bagcheck ${args.join(" ")} exited with ${status}: ${stderr}`);
  const [, kilobytes, microseconds] = /used (\d+) (\d+)\s*$/.exec(stderr) ?? [];
  return {
    seconds: (performance.now() - start) / 1000,
    cpuSeconds: Number(microseconds) / 1e6,
    megabytes: Number(kilobytes) / 1024,
    stdout,
  };
}
