// Tries one mutant after another. It says which killer it starts, so that the parent can stop one that hangs.
import { KILLERS } from "./killers.mjs";
import { compiled, loader } from "./modules.mjs";

let modules;

function outcomeOf({ path, code, killers }) {
  const load = loader(new Map(modules).set(path, compiled(code)));
  let noticed;
  for (const { name, before, milliseconds } of killers) {
    const killer = KILLERS.find((known) => known.name === name);
    if (noticed ? killer.kind === "texts" : killer.kind === "sorter") continue;
    process.send({ starting: name, milliseconds });
    let outcome;
    try {
      outcome = killer.run(load, before);
    } catch {
      outcome = "answer";
    }
    if (outcome === "answer") return { outcome, by: name };
    if (outcome) noticed ??= { outcome, by: name };
  }
  return noticed ?? { outcome: "survived" };
}

process.on("message", (message) => {
  if (message.modules) modules = new Map(message.modules.map(([path, code]) => [path, compiled(code)]));
  else process.send(outcomeOf(message));
});
