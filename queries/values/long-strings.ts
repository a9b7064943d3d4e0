import { LimitReached } from "../../engines/limit.js";
import { grouped } from "../../src/syntax/text/numbers.js";

const MOST_CHARACTERS = 100_000_000;

export function requireShort(characters: number | bigint): void {
  if (characters > MOST_CHARACTERS)
    throw new LimitReached(`a string passes the limit of ${grouped(MOST_CHARACTERS)} characters`);
}
