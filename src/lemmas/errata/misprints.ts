import type { Finding } from "./finding.js";

const misprint = (name: string, place: string, title: string, problem: string, repair: string): Finding => ({
  id: `misprint-${name}`,
  kind: "misprint",
  place,
  title,
  problem,
  repair,
});

/** Misprints that change a result when taken to the letter. The search finds a witness for each. */
export const MISPRINTS: readonly Finding[] = [
  misprint(
    "max-intersection",
    "Table 1",
    "Max-intersection squares S",
    "The multiplicity is given as S(x) × S(x).",
    "R(x) × S(x).",
  ),
  misprint("projection-sum", "Table 1", "Projection sums the wrong multiplicity", "The sum is over R(x).", "R(t)."),
  misprint(
    "projection-before-padding",
    "Table 2",
    "The algebra projects before it pads",
    "The projection names attributes that only the join with null adds.",
    "Join first, then project.",
  ),
  misprint(
    "comp-arguments",
    "Table 2",
    "comp has v₂ twice",
    "The cells for the algebra and for SQL have comp(v₂, v₂, 𝒳).",
    "comp(v₁, v₂, 𝒳).",
  ),
  misprint(
    "sql-join-not-renamed",
    "Table 2",
    "The SQL join does not rename",
    "r₁ and r₂ are joined under their own attribute names.",
    "Rename by v₁ and v₂, as in the algebra.",
  ),
  misprint(
    "negated-literal",
    "§4.2",
    "A negative literal is looked up with its negation",
    "Condition (ii) asks that no root be labelled with the negative literal, and none ever is.",
    "Look up its atom.",
  ),
  misprint(
    "coloured-constants",
    "Definition 6.15",
    "Constants are coloured",
    "The predicate and the constants carry the colour of their fact, so no pattern matches them.",
    "Colour the subject only, as Example 6.16 does.",
  ),
  misprint(
    "example-6-11",
    "Example 6.11",
    "A variable lacks its question mark",
    "The rule for p₅ has the constant somewhere in its body, and is unsafe.",
    "?somewhere.",
  ),
  misprint("example-6-16", "Example 6.16", "A wrong constant", "The triples for q(b, e, a) have d at α₂.", "e."),
  misprint(
    "example-6-19",
    "Example 6.19",
    "A wrong variable",
    "The triple pattern for α₂ has ?X.",
    "?Y, as in Example 6.17.",
  ),
  misprint(
    "example-8-5",
    "Example 8.5",
    "The marker repeats one variable",
    "AttrQuery has the variable for A three times, and the operands lack their triple patterns with iri_b.",
    "Follow Definition 8.4 and Table 6.",
  ),
  misprint(
    "example-8-9",
    "Example 8.9",
    "Comp has an attribute A₃",
    "Definition 8.8 calls the third attribute A.",
    "A.",
  ),
  misprint(
    "example-8-11",
    "Example 8.11",
    "The projections drop an attribute",
    "Both keep only Person, so the two sides of the union have different attributes.",
    "Keep Somewhere too.",
  ),
];

/** Slips of wording, found by reading. They change no result, and no run checks them. */
export const SLIPS: readonly (readonly [place: string, slip: string])[] = [
  ["§4.2", "Only the first edge of a rule's tree is labelled with the rule; Figure 3 labels them all."],
  [
    "Lemma 6.8, proof",
    "The right-hand side discards the solutions on which φ is true or an error, not false or an error.",
  ],
  ["Figure 4, caption", "P₃, P₄ and P₅ should be P₄, P₅ and P₆."],
  ["§6.1.3", "It is the value ⊥, not every other value, that becomes an unbound variable."],
  [
    "Example 6.16",
    "The fact that occurs once is p(a, c); and the subjects for the two q facts are subscripted with p.",
  ],
  ["Theorem 6.22, proof", "The second simulation is that of Datalog by SPARQL, not by the algebra."],
  ["Example 7.8", "The attributes are called A₁, A₂, B₁ and B₂; ψ calls them att_1 and att_2."],
  ["Table 6", "The last attribute of a relation has the IRI of Aₙ, not of A₂."],
  ["Example 8.11", "The result is an expression of the algebra, not a Datalog query."],
  ["§8.2.3, Definition 8.12", "The function is h₁₃, which returns SPARQL answers; it is called h₃₁ and f₃₁."],
  ["Definition A.1", "The sides of an equality may be literals too; the set of IRIs is named twice."],
  [
    "Claim 2, proof",
    "Error(?X = ?Y) is written as ¬bound(?X) ∨ ¬bound(?Y), which is equivalent to Definition 6.4 but reduces differently.",
  ],
  ["Claim 3, proof", "The rule R_γ lacks the negations of B₁ to Bₙ₋₁."],
  ["Claim 4, proof", "Filters are translated with = and bound, where Table 4 has eq and term."],
  ["Claims 4 to 9", "The subscripts of h are reversed."],
  ["Claims 5 and 8, proofs", "f₂₁ and f₃₁ stand for gp and Υ: the marker is added once, not in each operand."],
  ["Claims 6 and 8, proofs", "In the case for renaming, A and B have changed places."],
  ["Claims 7 to 9", "The statements name the wrong languages."],
  [
    "Claim 9, proof",
    "The three cases of compatibility are the same, where two should have ⊥; and the difference of scopes for SELECT is reversed.",
  ],
];
