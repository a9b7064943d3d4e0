import { grouped } from "../../src/syntax/text/numbers.js";

interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const BAR = 20;
const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** Milliseconds between two updates. */
const PAUSE = { terminal: 100, log: 15_000 };

export function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  if (seconds < 100 * MINUTE) return `${Math.round(seconds / MINUTE)} min`;
  return seconds < 2 * DAY ? `${Math.round(seconds / HOUR)} h` : `${grouped(Math.round(seconds / DAY))} days`;
}

/**
 * The small tiers come first, and take a hundred times as long for a query as the large ones. So the time left goes by
 * the later half of the run so far, and is told only once that much of the queries is done, or that much time is gone.
 */
const ESTIMATE_AFTER = { share: 0.15, seconds: 240 };

/** A bar on a terminal; elsewhere a plain line every 15 seconds. */
export class Progress {
  private done: number;
  private readonly start: number;
  private shown: number;
  /** How many queries were done when, from the middle of the run so far. */
  private readonly history: { readonly time: number; readonly done: number }[];

  constructor(
    private readonly total: number,
    private readonly resumed: number,
    private readonly output: Output = process.stderr,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.done = resumed;
    this.start = now();
    this.shown = this.start;
    this.history = [{ time: this.start, done: resumed }];
  }

  advance(queries: number): void {
    this.done += queries;
    const now = this.now();
    while ((this.history[1]?.time ?? now) <= (this.start + now) / 2 && this.history.length > 1) this.history.shift();
    const [since = { time: this.start, done: this.resumed }] = this.history;
    this.history.push({ time: now, done: this.done });
    if (now - this.shown < (this.output.isTTY ? PAUSE.terminal : PAUSE.log)) return;
    this.shown = now;
    const rate = (1000 * (this.done - since.done)) / (now - since.time);
    const isTypical =
      this.done - this.resumed >= ESTIMATE_AFTER.share * (this.total - this.resumed) ||
      now - this.start >= 1000 * ESTIMATE_AFTER.seconds;
    const left = isTypical && rate > 0 ? `, about ${duration((this.total - this.done) / rate)} left` : "";
    const text = `${grouped(this.done)} / ${grouped(this.total)} queries, ${grouped(Math.round(rate))}/s${left}`;
    const filled = Math.floor((BAR * this.done) / this.total);
    const bar = `[${"#".repeat(filled).padEnd(BAR, "-")}] ${text}`.slice(0, (this.output.columns || 80) - 1);
    this.output.write(this.output.isTTY ? `\r\x1b[K${bar}` : `${text}\n`);
  }

  finish(): void {
    if (this.output.isTTY) this.output.write("\r\x1b[K");
  }
}
