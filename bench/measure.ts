import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const script = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const BAGCHECK = script("../cli/main.js");
export const OXIGRAPH = script("oxigraph-eval.js");
export const DIAGRAM_RATE = script("diagram-rate.js");

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

export function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export interface Measurement {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly stdout: string;
}

/** Runs Node, and gives its wall time. */
export function timed(
  args: readonly string[],
  codes: readonly number[] = [0],
): Pick<Measurement, "seconds" | "stdout"> {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 29 });
  if (status === null || !codes.includes(status)) throw new Error(`${args.join(" ")} exited with ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

/** Also the CPU time and the peak resident memory, summed over the process and the one that it supervises. */
export function measure(args: readonly string[], main: string = BAGCHECK): Measurement {
  const folder = mkdtempSync(join(tmpdir(), "bagcheck-usage-"));
  const log = join(folder, "usage");
  const reporter = `import { appendFileSync } from "node:fs"; import { isMainThread } from "node:worker_threads";
    if (isMainThread) process.on("exit", () => appendFileSync(${JSON.stringify(log)}, JSON.stringify(process.resourceUsage()) + "\\n"));`;
  try {
    const run = timed(["--import", `data:text/javascript,${encodeURIComponent(reporter)}`, main, ...args]);
    const lines = readFileSync(log, "utf8").trim().split("\n");
    const usages = lines.map((line): NodeJS.ResourceUsage => JSON.parse(line));
    return {
      ...run,
      cpuSeconds: usages.reduce((sum, used) => sum + used.userCPUTime + used.systemCPUTime, 0) / 1e6,
      megabytes: usages.reduce((sum, used) => sum + used.maxRSS, 0) / 1024,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
