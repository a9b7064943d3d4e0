import type { InputError } from "../../src/syntax/text/input-error.js";

/** Takes a remark about input that was read all the same. */
export type Warn = (message: string) => void;

/** The same for a front end that words the place itself: a remark about a place in a query comes as data. */
export type Remark = (remark: string | InputError) => void;

/** With the place as file, line and column. */
export const asText =
  (warn: Warn): Remark =>
  (remark) =>
    warn(typeof remark === "string" ? remark : remark.message);
