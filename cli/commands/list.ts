import * as Command from "effect/cli/Command";
import { catalogue } from "../../src/lemmas/catalogue.js";
import { columns, EXIT, exitWith, jsonFlag, say, sayJson } from "../terminal/terminal.js";

export const listCommand = Command.make("list", { json: jsonFlag }, ({ json }) =>
  exitWith(() => {
    const claims = catalogue.map(({ id, title, source, uses, findings }) => ({
      id,
      title,
      source,
      uses: uses.map((used) => used.id),
      findings: findings.map((finding) => finding.id),
    }));
    if (json) sayJson({ claims });
    else say(columns(claims.map(({ id, title, source }) => [id, source[0] ?? "", title])));
    return EXIT.ok;
  }),
).pipe(
  Command.withDescription("List the claims"),
  Command.withExamples([
    { command: "bagcheck list --json", description: "With their places in the paper and their findings" },
  ]),
);
