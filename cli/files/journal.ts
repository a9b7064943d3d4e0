import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import * as Option from "effect/Option";
import * as S from "effect/Schema";
import { sha256 } from "../../check/results/digest.js";
import { Tally } from "../../check/results/tally-schema.js";

const readLine = S.decodeUnknownOption(S.fromJsonString(S.Tuple([S.Number, Tally])));

/** The finished tasks of a run, a line each, so that the same command can pick up where it stopped. */
export class Journal {
  readonly path: string;
  private writable = true;

  /** `run` names the code, the request and the destination. */
  constructor(
    run: string,
    private readonly warn: (message: string) => void,
  ) {
    const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
    this.path = join(cache, "bagcheck", `${sha256(run).slice(0, 32)}.jsonl`);
  }

  /** A line that a crash cut short is passed over, and its task is done again. */
  read(): Map<number, Tally> {
    const lines = existsSync(this.path) ? readFileSync(this.path, "utf8").split("\n") : [];
    return new Map(lines.flatMap((line) => Option.toArray(readLine(line))));
  }

  record(task: number, tally: Tally): void {
    if (!this.writable) return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      appendFileSync(this.path, `\n${JSON.stringify([task, tally])}`);
    } catch {
      this.writable = false;
      this.warn(`cannot write ${this.path}, so this run cannot be resumed if it stops`);
    }
  }

  discard(): void {
    if (this.writable) rmSync(this.path, { force: true });
  }
}
