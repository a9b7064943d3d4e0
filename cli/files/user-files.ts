/** A user's query and data, from their files. */

import { readdirSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import * as Effect from "effect/Effect";
import type { UserQuery } from "../../queries/model/user-query.js";
import { faultAt, vocabularyOf, warningsOf } from "../../queries/model/user-query.js";
import type { Warn } from "../../queries/model/warn.js";
import { parseRelation } from "../../queries/read/data/csv.js";
import { factsFor } from "../../queries/read/data/parse-data.js";
import { parseGraph } from "../../queries/read/data/turtle.js";
import { NOTATIONS, parse } from "../../queries/read/parse.js";
import type { Bag, Database } from "../../src/semantics/bag.js";
import type { DataFile } from "../../src/semantics/text/data-files.js";
import type { InputError } from "../../src/syntax/text/input-error.js";
import { parseFacts } from "../../src/syntax/text/parse.js";
import type { CommandError } from "./disk.js";
import { fallible, onDisk, refuse, textIfThere } from "./disk.js";
import { replaceFiles } from "./replace-files.js";
import { readText } from "./text-file.js";

const endingOf = (path: string): string => extname(path).slice(1).toLowerCase();

export function readQuery(file: string, warn: Warn): Effect.Effect<UserQuery, CommandError> {
  const notation = NOTATIONS.find((ending) => ending === endingOf(file));
  if (notation === undefined)
    return refuse(`a query's file ends in ${NOTATIONS.map((ending) => `.${ending}`).join(", ")}`, file);
  return readText(file, warn, (text) => {
    const q = { ...parse(text, notation, pathToFileURL(file).href), file };
    warningsOf(q).forEach(warn);
    return q;
  });
}

const MOST_TABLES_NAMED = 10;

/** The one table that has the relation's name. `path` is where the tables were looked for. */
function tableFor(q: UserQuery, name: string, tables: readonly string[], path: string): string {
  const spellings = [name, encodeURIComponent(name)];
  const [file, second] = tables.filter((table) => spellings.includes(basename(table, extname(table))));
  if (second !== undefined) throw faultAt(q, name, `both ${file} and ${second} could be the relation ${name}`);
  if (file !== undefined) return file;
  const others = tables.slice(0, MOST_TABLES_NAMED).map((table) => basename(table));
  const found = others.join(", ") || "no .csv file";
  throw faultAt(
    q,
    name,
    `the relation ${name} is missing: it needs ${encodeURIComponent(name)}.csv, and ${path} has ${found}`,
  );
}

const readRelations = (
  q: UserQuery,
  path: string,
  isFolder: boolean,
  warn: Warn,
): Effect.Effect<Database<bigint>, CommandError> =>
  Effect.gen(function* () {
    const files = isFolder ? yield* onDisk(path, () => readdirSync(path).map((name) => join(path, name))) : [path];
    const tables = files.filter((file) => endingOf(file) === "csv").sort();
    const relations = new Map<string, Bag<bigint>>();
    for (const [name, attributes] of vocabularyOf(q)) {
      const file = yield* fallible(() => tableFor(q, name, tables, path));
      relations.set(name, yield* readText(file, warn, (text, warnHere) => parseRelation(text, attributes, warnHere)));
    }
    return relations;
  });

const DATA = { sparql: "a .ttl or .nt file", datalog: "a .dl file of facts", mra: "a .csv file or a folder of them" };

export const readData = (q: UserQuery, path: string, warn: Warn): Effect.Effect<Database<bigint>, CommandError> =>
  Effect.gen(function* () {
    const isFolder = yield* onDisk(path, () => statSync(path).isDirectory());
    const ending = endingOf(path);
    if (q.language === "mra" && (isFolder || ending === "csv")) return yield* readRelations(q, path, isFolder, warn);
    if (q.language === "datalog" && ending === "dl") {
      const facts = yield* readText(path, warn, parseFacts);
      return yield* fallible(() => factsFor(q, facts, warn));
    }
    if (q.language === "sparql" && (ending === "ttl" || ending === "nt"))
      return yield* readText(path, warn, (text) => parseGraph(text, pathToFileURL(path).href));
    return yield* refuse(`the data for this query must be ${DATA[q.language]}`, path);
  });

/** Writes all the files or none. One that is there with other contents is replaced only by `force`. */
export const save = (folder: string, files: readonly DataFile[], force: boolean): Effect.Effect<void, InputError> =>
  Effect.gen(function* () {
    for (const { name, text } of force ? [] : files) {
      const there = yield* textIfThere(join(folder, name));
      if (there !== undefined && there !== text)
        return yield* refuse("this file is there already; choose another --out, or use --force", join(folder, name));
    }
    yield* replaceFiles(folder, new Map(files.map(({ name, text }) => [name, text])));
  });
