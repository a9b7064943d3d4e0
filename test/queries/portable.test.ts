import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli.js";

const PROGRAM = `
  import { equivalent } from "./queries/compare/equivalent.js";
  import { evaluate } from "./queries/evaluate/evaluate.js";
  import { parseData } from "./queries/read/data/parse-data.js";
  import { parse } from "./queries/read/parse.js";
  import { translate } from "./queries/translate/translate.js";

  const cases = [
    [parse("SELECT ?x { ?x <a:p> ?y }", "rq"), "<a:a> <a:p> 1, 2 ."],
    [parse("?- r(X).", "dl"), "r(a). r(a)."],
    [parse("relation R(A). R", "ra"), { R: "A\\n1\\n1\\n" }],
  ];
  report(cases.map(([q, data]) => [
    evaluate(q, parseData(q, data)).rows[0].count,
    translate(q, "sql").language,
    equivalent(q, q).verdict,
  ].join()).join(" "));`;

test("queries/ runs with only the globals that a browser has", async () => {
  const stdin = { contents: PROGRAM, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "browser", write: false });
  const reports = [];
  const web = { TextEncoder, TextDecoder, URL, AbortController, performance, queueMicrotask, setTimeout };
  runInNewContext(outputFiles[0].text, { ...web, self: web, report: (text) => reports.push(text) });
  expect(reports).toEqual([Array(3).fill("2,sql,no-difference").join(" ")]);
});
