/** Names and texts as PostgreSQL takes them. */

import { fresh } from "../../src/syntax/names.js";
import { InputError } from "../../src/syntax/text/input-error.js";

const LONGEST_NAME_BYTES = 63;

export function sqlName(name: string): string {
  if (name === "" || name.includes("\0") || new TextEncoder().encode(name).length > LONGEST_NAME_BYTES)
    throw new InputError(
      `PostgreSQL cannot have the name ${JSON.stringify(name)}: a name has 1 to ${LONGEST_NAME_BYTES} bytes`,
    );
  return `"${name.replaceAll('"', '""')}"`;
}

export function sqlText(text: string): string {
  if (text.includes("\0")) throw new InputError("PostgreSQL cannot store the character U+0000");
  // With E, a backslash means the same whatever the server's settings are.
  return `${text.includes("\\") ? "E" : ""}'${text.replaceAll("'", "''").replaceAll("\\", "\\\\")}'`;
}

/** The catalogue is searched first, and its names start with pg_. */
export const tableName = (name: string): string => (name.startsWith("pg_") ? `public.${sqlName(name)}` : sqlName(name));

/** Every table has these already. */
const SYSTEM_COLUMNS = ["tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"];

/** The column in which a table with these attributes stores one of them. */
export const storedName = (attribute: string, attributes: readonly string[]): string =>
  SYSTEM_COLUMNS.includes(attribute) ? fresh(attribute, attributes) : attribute;
