/** The stored relations of all the queries, which must agree on them. */

import type { Names } from "../../src/syntax/names.js";
import { sameNames } from "../../src/syntax/names.js";
import { definitions } from "../../src/syntax/program.js";
import type { UserQuery } from "../model/user-query.js";
import { faultAt, vocabularyOf } from "../model/user-query.js";

export function sharedVocabulary(queries: readonly UserQuery[]): Map<string, Names> {
  for (const q of queries) {
    for (const other of queries.filter((one) => one !== q)) {
      for (const [name, columns] of vocabularyOf(q)) {
        const theirs = vocabularyOf(other).get(name);
        if (theirs && !sameNames(theirs, columns))
          throw faultAt(
            q,
            name,
            `${name} has ${q.language === "mra" ? "other attributes" : "another arity"} in the other query`,
          );
        if (other.language === "datalog" && definitions(other.program.rules).has(name))
          throw faultAt(q, name, `${name} is stored in this query and derived in the other; rename one`);
      }
    }
  }
  return new Map(queries.flatMap((q) => [...vocabularyOf(q)]));
}
