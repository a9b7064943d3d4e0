import { createHash } from "node:crypto";
import { byText } from "../../src/syntax/names.js";

export const sha256 = (text: string): string => createHash("sha256").update(text).digest("hex");

const sortedKeys = (_: string, value: unknown): unknown =>
  typeof value === "object" && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => byText(a, b)))
    : value;

/** SHA-256 of the JSON text with sorted keys and no spaces. */
export const digestOf = (value: unknown): string => sha256(JSON.stringify(value, sortedKeys));
