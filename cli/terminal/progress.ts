import { grouped } from "../../src/syntax/text/numbers.js";

interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const BAR = 20;

export function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} h` : `${grouped(Math.round(seconds / 86_400))} days`;
}

/** A bar on a terminal; elsewhere a plain line every 15 seconds. */
export class Progress {
  private done: number;
  private readonly start: number;
  private shown: number;

  constructor(
    private readonly total: number,
    private readonly resumed: number,
    private readonly output: Output = process.stderr,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.done = resumed;
    this.start = now();
    this.shown = this.start;
  }

  advance(queries: number): void {
    this.done += queries;
    const now = this.now();
    if (now - this.shown < (this.output.isTTY ? 100 : 15_000)) return;
    this.shown = now;
    const rate = (1000 * (this.done - this.resumed)) / (now - this.start);
    const left = rate > 0 ? `, ${duration((this.total - this.done) / rate)} left` : "";
    const text = `${grouped(this.done)} / ${grouped(this.total)} queries, ${grouped(Math.round(rate))}/s${left}`;
    const filled = Math.floor((BAR * this.done) / this.total);
    const bar = `[${"#".repeat(filled).padEnd(BAR, "-")}] ${text}`.slice(0, (this.output.columns || 80) - 1);
    this.output.write(this.output.isTTY ? `\r\x1b[K${bar}` : `${text}\n`);
  }

  finish(): void {
    if (this.output.isTTY) this.output.write("\r\x1b[K");
  }
}
