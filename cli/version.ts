import { readFileSync } from "node:fs";

/** This holds in the bundle too, whose files lie as deep as this one. */
export const { version }: { version: string } = JSON.parse(
  readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
);
