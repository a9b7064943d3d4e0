import * as Command from "effect/cli/Command";
import * as Effect from "effect/Effect";
import { catalogue } from "../../check/claims/catalogue.js";
import { exitWith } from "../terminal/exit.js";
import { columns, say, sayJson } from "../terminal/terminal.js";
import { jsonFlag } from "./flags.js";

export const listCommand = Command.make("list", { json: jsonFlag }, ({ json }) =>
  exitWith(
    Effect.sync(() => {
      const claims = catalogue.map(({ id, title, source, uses, findings }) => ({
        id,
        title,
        source,
        uses: uses.map((used) => used.id),
        findings: findings.map((finding) => finding.id),
      }));
      if (json) sayJson({ claims });
      else say(columns(claims.map(({ id, title, source }) => [id, source[0] ?? "", title])));
      return "ok";
    }),
  ),
).pipe(
  Command.withDescription("List the claims"),
  Command.withExamples([
    { command: "bagcheck list --json", description: "With their places in the paper and their findings" },
  ]),
);
