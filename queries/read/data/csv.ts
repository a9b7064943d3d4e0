/** A relation from CSV. The query declares its attributes, so the header is the line that names them, whatever the delimiter. */

import { CsvError, parse } from "#csv-parse";
import type { Bag } from "../../../src/semantics/bag.js";
import { bagOf } from "../../../src/semantics/bag.js";
import { NO_FIELDS } from "../../../src/semantics/text/data-files.js";
import { integers } from "../../../src/semantics/weights.js";
import { constant } from "../../../src/syntax/constant.js";
import type { Names } from "../../../src/syntax/names.js";
import { InputError } from "../../../src/syntax/text/input-error.js";
import { counted } from "../../../src/syntax/text/numbers.js";
import type { Warn } from "../../model/warn.js";

const DELIMITERS = [",", ";", "\t", "|"];
const MOST_TITLE_LINES = 20;

const OPTIONS = { trim: true, relax_column_count: true, relax_quotes: true } as const;

function fieldsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, { ...OPTIONS, delimiter })[0] ?? [];
  } catch {
    return [];
  }
}

interface Header {
  readonly line: number;
  readonly delimiter: string;
  /** An empty one is a column that a spreadsheet added. */
  readonly fields: readonly string[];
}

function findHeader(lines: readonly string[], attributes: Names): Header {
  const stated = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? "")?.[1];
  const candidates = lines.flatMap((text, i) =>
    (stated ? [stated] : DELIMITERS).map((delimiter) => ({
      line: i + 1,
      delimiter,
      fields: fieldsOf(text, delimiter),
    })),
  );
  const named = ({ fields }: Header): string[] => fields.filter((field) => field !== "");
  const found = (header: Header): number => attributes.filter((name) => header.fields.includes(name)).length;
  const header = candidates.find((one) =>
    attributes.length === 0
      ? one.fields[0] === NO_FIELDS
      : named(one).length === attributes.length && found(one) === attributes.length,
  );
  if (header !== undefined) return header;
  const [closest] = candidates
    .filter((one) => named(one).length > 0)
    .sort((a, b) => found(b) - found(a) || a.line - b.line || named(b).length - named(a).length);
  const declared = `the query declares the attributes (${attributes.join(", ")})`;
  throw new InputError(
    closest ? `the header has (${named(closest).join(", ")}), but ${declared}` : `there is no header; ${declared}`,
    { line: closest?.line ?? 1 },
  );
}

export function parseRelation(text: string, attributes: Names, warn: Warn = () => {}): Bag<bigint> {
  const top = text.split("\n", MOST_TITLE_LINES + 1);
  const { line, delimiter, fields } = findHeader(top, attributes);
  const isBlank = (raw: string): boolean => raw.replaceAll(delimiter, "").trim() === "";
  if (top.slice(0, line - 1).some((above) => !isBlank(above) && !/^"?sep=/i.test(above)))
    warn(`warning: the header is line ${line}; what is above it was taken for a title`);
  const body = text.slice(top.slice(0, line).join("\n").length + 1);
  const at = attributes.map((name) => fields.indexOf(name));
  const width: number = Math.max(0, ...at) + 1;
  const rows: string[][] = [];
  const take = (record: string[], raw: string, lines: number): null => {
    if (isBlank(raw)) return null;
    const stray =
      record.some((field, i) => field !== "" && !fields[i]) || (attributes.length === 0 && record[0] !== NO_FIELDS);
    if (stray || record.length < width) {
      throw new InputError(
        `this row has ${counted(record.length, "field")}, which does not fit the header (${fields.join(", ")}) with the delimiter ${JSON.stringify(delimiter)}`,
        { line: line + lines },
      );
    }
    rows.push(record);
    return null;
  };
  try {
    parse(body, {
      ...OPTIONS,
      delimiter,
      raw: true,
      record_delimiter: "\n",
      on_record: (found, { lines, raw = "" }) =>
        take("record" in found && Array.isArray(found.record) ? found.record : found, raw, lines),
    });
  } catch (thrown) {
    if (!(thrown instanceof CsvError)) throw thrown;
    throw new InputError(
      thrown.code === "CSV_QUOTE_NOT_CLOSED"
        ? "a quote is opened and never closed"
        : "a quoted field is followed by other text",
      { line: line + Number(thrown.lines) },
    );
  }
  return bagOf(
    integers,
    attributes,
    rows.map((record) => ({ row: at.map((i) => constant(record[i] ?? "")), weight: 1n })),
  );
}
