/** `--semantics NAME|FILE`. A file is a module, and loading it runs it. */
import { spawnSync } from "node:child_process";
import { realpathSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { BUILT_IN_NAMES, ownSemantics } from "../../engines/own-semantics.js";
import { builtIn, type Semantics } from "../../src/semantics/semantics.js";
import { InputError, type Position } from "../../src/syntax/text/input-error.js";

const numberAfter = (text: string, place: string): number => Number.parseInt(text.split(`${place}:`)[1] ?? "", 10);

/** The line at which loading failed. A syntax error does not say, so Node is asked to parse the file again. */
function positionOf(thrown: Error, path: string): Position | undefined {
  const line =
    numberAfter(thrown.stack ?? "", pathToFileURL(path).href) ||
    numberAfter(thrown.stack ?? "", path) ||
    numberAfter(spawnSync(process.execPath, ["--check", path], { encoding: "utf8" }).stderr ?? "", path);
  return line ? { line } : undefined;
}

function pathOf(file: string): string {
  try {
    if (statSync(file).isFile()) return realpathSync(file);
  } catch {
    // Whatever keeps it from being read, the advice is the same.
  }
  throw new InputError(`${file} is neither a file nor a built-in semantics (${BUILT_IN_NAMES})`);
}

async function defaultExport(file: string, path: string): Promise<unknown> {
  if (!/\.[cm]?js$/.test(path))
    throw new InputError("a semantics is a JavaScript module, whose name ends in .mjs, .js or .cjs", undefined, file);
  try {
    const loaded: { readonly default?: unknown } = await import(pathToFileURL(path).href);
    return loaded.default;
  } catch (thrown) {
    if (!(thrown instanceof Error)) throw new InputError(`it cannot be loaded: ${String(thrown)}`, undefined, file);
    const advice = thrown.message.includes("token 'export'") ? "; give it the ending .mjs" : "";
    throw new InputError(`it cannot be loaded: ${thrown.message}${advice}`, positionOf(thrown, path), file);
  }
}

export async function loadSemantics(nameOrFile: string): Promise<Semantics> {
  const known = builtIn(nameOrFile);
  if (known) return known;
  const path = pathOf(nameOrFile);
  const semantics = ownSemantics(await defaultExport(nameOrFile, path), nameOrFile);
  return { ...semantics, module: { file: nameOrFile, url: pathToFileURL(path).href } };
}
