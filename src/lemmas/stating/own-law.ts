/**
 * A user's law may bring names of its own into its statement. The databases then have to hold them, or nothing that
 * depends on them would be checked; and two inputs that differ by a renaming need no longer be alike.
 */

import { AS_PRINTED } from "../../simulations/reading.js";
import type { Constant } from "../../syntax/constant.js";
import { isConstant } from "../../syntax/constant.js";
import { relationSchemas } from "../../syntax/enumerate/alphabet.js";
import type { Bounds } from "../../syntax/enumerate/bounds.js";
import type { Databases } from "../../syntax/enumerate/databases.js";
import { countDatabases, databasesOver } from "../../syntax/enumerate/databases.js";
import { family } from "../../syntax/enumerate/space.js";
import type { Names } from "../../syntax/names.js";
import { isIri, isLiteral } from "../../syntax/rdf-term.js";
import { InputError } from "../../syntax/text/input-error.js";
import { attempt, isNoResult } from "../../syntax/undefined.js";
import type { Domain } from "./domains.js";
import type { Law, LawDefinition } from "./law.js";
import { law } from "./law.js";
import type { Query } from "./statement.js";

interface OwnNames {
  /** Whether some statement has a variable or a constant that its input lacks. */
  readonly dependsOnNames: boolean;
  /** The rest are those that the databases lack. */
  readonly constants: readonly Constant[];
  readonly tables: ReadonlyMap<string, Names>;
}

/** Each query in a statement of the law, with the words of the input that it is about. */
function* queriesOf(plain: Law, bounds: Bounds): Generator<readonly [Query, ReadonlySet<string>]> {
  for (const layer of plain.instances(AS_PRINTED, bounds)) {
    for (let index = 0; index < layer.size; index++) {
      const instance = layer.at(index);
      const statement = attempt(instance.statement);
      if (isNoResult(statement) || !("left" in statement)) continue;
      const words = new Set(instance.show().match(/"\w"|\w+/g));
      yield* [statement.left, statement.right].map((query) => [query, words] as const);
    }
  }
}

const termsOf = ({ facts }: Databases): Constant[] => [...new Set(facts.flatMap(({ row }) => row))];

function ownNames(plain: Law, bounds: Bounds, space: Databases): OwnNames {
  // The attributes of the algebra's stored relations are never renamed.
  const fixed = space.language === "mra" ? [...relationSchemas(bounds).values()].flat() : [];
  const present = new Set(termsOf(space));
  const constants = new Set<Constant>();
  const tables = new Map<string, Names>();
  let dependsOnNames = false;
  for (const [query, words] of queriesOf(plain, bounds)) {
    if (query.language !== space.language)
      throw new InputError(
        `"${plain.name}" compares ${query.language} queries, but its databases are those of ${space.language}`,
      );
    const { terms = [], tables: read = [] } = query.mentions?.() ?? {};
    const own = terms.filter((term) =>
      isConstant(term) ? !words.has(term.text) : !words.has(term) && !fixed.includes(term),
    );
    dependsOnNames ||= own.length > 0;
    for (const term of own) if (isConstant(term) && !present.has(term)) constants.add(term);
    for (const [name, columns] of read) if (!space.vocabulary.has(name)) tables.set(name, columns);
  }
  return { dependsOnNames, constants: [...constants], tables };
}

const listed = ({ constants, tables }: OwnNames): string =>
  [...constants.map(({ text }) => text), ...tables.keys()].join(", ");

/** The space, and every fact that has one of the law's own names. */
function widened(space: Databases, own: OwnNames): Databases {
  const { language, copies } = space;
  const stranger = own.constants.find((c) => language === "sparql" && !isIri(c) && !isLiteral(c));
  if (stranger) throw new InputError(`the constant ${stranger.text} is no RDF term, so no graph could hold it`);
  const all = databasesOver(
    language,
    new Map([...space.vocabulary, ...own.tables]),
    [...termsOf(space), ...own.constants],
    copies,
  );
  const added = all.facts.filter(
    ({ relation, row }) =>
      (own.tables.has(relation) || row.some((c) => own.constants.includes(c))) &&
      (language !== "sparql" || row.slice(0, 2).every(isIri)),
  );
  return { ...all, facts: [...space.facts, ...added] };
}

const MOST_DATABASES_ONE_BY_ONE = 2n ** 20n;

/** A user's own functions get no memory, which they might take for a parameter of theirs. */
const withoutMemories = <I>(domain: Domain<I>): Domain<I> => ({
  ...domain,
  show: (input) => domain.show(input),
  features: (input, note) => domain.features?.(input, note),
});

export function ownLaw<I>(given: LawDefinition<I>): Law {
  const definition = { ...given, forAll: withoutMemories(given.forAll) };
  const { forAll, tiers, name } = definition;
  const plain = law(definition);
  const unreduced = law({ ...definition, forAll: { ...forAll, names: undefined } });
  const ownWithin = family((bounds: Bounds): OwnNames | undefined => {
    const space = plain.databases(bounds);
    return space && ownNames(unreduced, bounds, space);
  });

  const databases = family((bounds: Bounds): Databases | undefined => {
    const space = plain.databases(bounds);
    const own = ownWithin(bounds);
    if (space === undefined || own === undefined || listed(own) === "") return space;
    const wider = widened(space, own);
    const isOneByOne = Object.values(tiers)
      .flat()
      .some((tier) => tier.bounds === bounds && tier.method === "enumeration");
    if (isOneByOne && bounds.facts === undefined && countDatabases(wider) > MOST_DATABASES_ONE_BY_ONE)
      throw new InputError(
        `with ${listed(own)} in them, "${name}" has too many databases to take one by one; give that tier a bound on facts`,
      );
    return wider;
  });

  return {
    ...plain,
    databases,
    restrictions(bounds) {
      const own = ownWithin(bounds);
      return [
        ...plain.restrictions(bounds),
        ...(own && listed(own) ? [`with the law's own ${listed(own)} as well`] : []),
      ];
    },
    instances: (reading, bounds) => (ownWithin(bounds)?.dependsOnNames ? unreduced : plain).instances(reading, bounds),
  };
}
