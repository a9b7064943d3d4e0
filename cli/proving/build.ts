/** Builds proofs/ in a folder of its own, where only what has changed is compiled again. */
import { readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as Effect from "effect/Effect";
import { theoremsIn } from "../../check/proofs/record.js";
import type { Files } from "../../check/results/files.js";
import type { Theorem } from "../../check/results/schema.js";
import type { CommandError } from "../files/disk.js";
import { onDisk, refuse, textIfThere } from "../files/disk.js";
import { removeFile, replaceFiles } from "../files/replace-files.js";
import { NotProved, outputOf } from "./programs.js";

export const INSTALL = "sudo apt-get install coq libcoq-stdpp make";

const LIBRARY = ["-Q", ".", "Bagcheck"];
const EXTRACTION = "tie/Extract.v";

/** Every theorem in these must rest on no assumption. */
const STATEMENTS = ["Theorems.v", "Examples.v", "tie/Tabulated.v", "tie/Model.v"];

export const requireCoq: Effect.Effect<void, CommandError> = Effect.gen(function* () {
  yield* outputOf("make", ["--version"]);
  yield* outputOf("ocamlfind", ["ocamlopt", "-version"]);
  yield* outputOf("coqtop", ["-batch", "-rfrom", "stdpp", "base"], tmpdir());
}).pipe(
  Effect.catchTag("NotProved", () => refuse(`the proofs need Coq 8.16 with std++ 1.8. On Debian 12: ${INSTALL}`)),
);

/** Leaves a file alone if it is current, so that make sees no change. */
const mirror = (sources: Files, folder: string): Effect.Effect<void, CommandError> =>
  Effect.gen(function* () {
    const changed = new Map<string, string>();
    for (const [name, text] of sources) if ((yield* textIfThere(join(folder, name))) !== text) changed.set(name, text);
    yield* replaceFiles(folder, changed);
    const present = yield* onDisk(folder, () => readdirSync(folder, { recursive: true, encoding: "utf8" }));
    const isOrphan = (name: string): boolean => /\.vo?$/.test(name) && !sources.has(name.replace(/\.vo$/, ".v"));
    for (const name of present.filter(isOrphan)) yield* removeFile(folder, name);
  });

/** Gives the theorems, once the kernel has accepted them and has found no assumption under any. */
export const buildProofs = (
  sources: Files,
  folder: string,
  jobs: number,
): Effect.Effect<Theorem[], CommandError | NotProved> =>
  Effect.gen(function* () {
    yield* mirror(sources, folder);
    const files = [...sources.keys()].filter((name) => name.endsWith(".v") && name !== EXTRACTION);
    yield* outputOf("coq_makefile", [...LIBRARY, ...files, "-o", "Makefile"], folder);
    yield* outputOf("make", ["--silent", `--jobs=${jobs}`], folder);

    const stating = STATEMENTS.filter((name) => sources.has(name));
    const theorems = stating.flatMap((name) => theoremsIn(`proofs/${name}`, sources.get(name) ?? ""));
    const moduleOf = (file: string): string => file.replace(/^proofs\/(.*)\.v$/, "Bagcheck/$1").replaceAll("/", ".");
    const questions = theorems.map(
      ({ file, theorem }) => `Require ${moduleOf(file)}. Print Assumptions ${moduleOf(file)}.${theorem}.`,
    );
    yield* replaceFiles(folder, new Map([["Assumptions.v", questions.join("\n")]]));
    const answers = (yield* outputOf("coqc", [...LIBRARY, "Assumptions.v"], folder)).trim().split("\n");
    const open = answers.findIndex((answer) => answer !== "Closed under the global context");
    if (open < 0 && answers.length === theorems.length) return theorems;
    const assumed = answers.slice(open).filter((answer) => !answer.startsWith("Closed"));
    return yield* new NotProved({
      reason: `${theorems[open]?.theorem ?? "a theorem"} rests on an assumption:\n${assumed.join("\n")}`,
    });
  });

/** Extracts the definitions to OCaml, and gives the path of the program that runs them. */
export const buildDriver = (folder: string): Effect.Effect<string, NotProved> =>
  Effect.gen(function* () {
    const tie = join(folder, "tie");
    yield* outputOf("coqc", ["-Q", "..", "Bagcheck", "Extract.v"], tie);
    const modules = ["model.mli", "model.ml", "reading.ml", "writing.ml", "driver.ml"];
    yield* outputOf("ocamlfind", ["ocamlopt", "-w", "-a", ...modules, "-o", "driver"], tie);
    return join(tie, "driver");
  });
