/** A user's query and data, from their files. */

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { UserQuery } from "../../queries/model/user-query.js";
import { faultAt, vocabularyOf } from "../../queries/model/user-query.js";
import { parseRelation } from "../../queries/read/data/csv.js";
import { factsFor } from "../../queries/read/data/parse-data.js";
import { parseGraph } from "../../queries/read/data/turtle.js";
import { NOTATIONS, parse } from "../../queries/read/parse.js";
import type { Bag, Database } from "../../src/semantics/bag.js";
import type { DataFile } from "../../src/semantics/text/data-files.js";
import { InputError } from "../../src/syntax/text/input-error.js";
import { parseFacts } from "../../src/syntax/text/parse.js";
import { onDisk } from "./json-file.js";
import { replaceFiles } from "./report-folder.js";
import type { Warn } from "./text-file.js";
import { readText } from "./text-file.js";

const endingOf = (path: string): string => extname(path).slice(1).toLowerCase();

export function readQuery(file: string, warn: Warn): UserQuery {
  const notation = NOTATIONS.find((ending) => ending === endingOf(file));
  if (notation === undefined)
    throw new InputError(
      `a query's file ends in ${NOTATIONS.map((ending) => `.${ending}`).join(", ")}`,
      undefined,
      file,
    );
  return { ...readText(file, warn, (text) => parse(text, notation, pathToFileURL(file).href)), file };
}

function readRelations(q: UserQuery, path: string, warn: Warn): Database<bigint> {
  const files = statSync(path).isDirectory()
    ? onDisk(path, () => readdirSync(path)).map((name) => join(path, name))
    : [path];
  const tables = files.filter((file) => endingOf(file) === "csv").sort();
  const relations = [...vocabularyOf(q)].map(([name, attributes]): [string, Bag<bigint>] => {
    const [file, second] = tables.filter((table) =>
      [name, encodeURIComponent(name)].includes(basename(table).slice(0, -".csv".length)),
    );
    const others =
      tables
        .map((table) => basename(table))
        .slice(0, 10)
        .join(", ") || "no .csv file";
    if (file === undefined)
      throw faultAt(
        q,
        name,
        `the relation ${name} is missing: it needs ${encodeURIComponent(name)}.csv, and ${path} has ${others}`,
      );
    if (second !== undefined) throw faultAt(q, name, `both ${file} and ${second} could be the relation ${name}`);
    return [name, readText(file, warn, (text, warnHere) => parseRelation(text, attributes, warnHere))];
  });
  return new Map(relations);
}

const DATA = { sparql: "a .ttl or .nt file", datalog: "a .dl file of facts", mra: "a .csv file or a folder of them" };

export function readData(q: UserQuery, path: string, warn: Warn): Database<bigint> {
  const [isFolder, ending] = [onDisk(path, () => statSync(path)).isDirectory(), endingOf(path)];
  if (q.language === "mra" && (isFolder || ending === "csv")) return readRelations(q, path, warn);
  if (q.language === "datalog" && ending === "dl") return factsFor(q, readText(path, warn, parseFacts), warn);
  if (q.language === "sparql" && (ending === "ttl" || ending === "nt"))
    return readText(path, warn, (text) => parseGraph(text, pathToFileURL(path).href));
  throw new InputError(`the data for this query must be ${DATA[q.language]}`, undefined, path);
}

/** Writes all the files or none. One that is there with other contents is replaced only by `force`. */
export function save(folder: string, files: readonly DataFile[], force: boolean): void {
  for (const { name, text } of force ? [] : files) {
    const path = join(folder, name);
    if (existsSync(path) && onDisk(path, () => readFileSync(path, "utf8")) !== text)
      throw new InputError("this file is there already; choose another --out, or use --force", undefined, path);
  }
  replaceFiles(folder, new Map(files.map(({ name, text }) => [name, text])));
}
