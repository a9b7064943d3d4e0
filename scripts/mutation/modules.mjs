// Runs the TypeScript sources from memory, so that a mutant costs one small compilation and no start of Node.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";

const require = createRequire(import.meta.url);

export const transpiled = (source) => transformSync(source, { loader: "ts", format: "cjs", target: "es2023" }).code;

/** The text of each source file in these folders, by its path. */
export const sourcesIn = (...folders) =>
  new Map(
    folders
      .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
      .filter((path) => /(?<!\.d)\.ts$|grammar\.js$/.test(path))
      .sort()
      .map((path) => [path, readFileSync(path, "utf8")]),
  );

export const compiled = (code) => compileFunction(code, ["module", "require"]);

/** Gives a function that loads a module, once, from `modules`: compiled code by the path of its source. */
export function loader(modules) {
  const loaded = new Map();
  const load = (path) => {
    if (loaded.has(path)) return loaded.get(path).exports;
    const module = { exports: {} };
    const beside = (name) => posix.join(posix.dirname(path), name);
    const source = (name) => (modules.has(beside(name)) ? beside(name) : beside(name).replace(/\.js$/, ".ts"));
    loaded.set(path, module);
    modules.get(path)(module, (name) => (name.startsWith(".") ? load(source(name)) : require(name)));
    return module.exports;
  };
  return load;
}
