type Reading = readonly [place: string, reading: string];

/** The conventions under which "as printed" is read. docs/reading.md lists the same. */
export const READINGS: readonly Reading[] = [
  [
    "Definition 2.3",
    "A Datalog or algebra answer has named columns, which must agree even when it is empty. A SPARQL answer is only a bag of mappings.",
  ],
  [
    "Definition 2.3",
    "f sees only the query, h only the target's answer, and g only the database and the vocabulary τ.",
  ],
  ["§3.1", "A blank node in a graph counts as an IRI."],
  ["§3.2", "A triple pattern has a variable. A filter or a SELECT may name variables that are out of scope."],
  ["Lemma 3.3", "A SELECT is added only where it adds a variable, as in Example 3.4."],
  [
    "§4.1",
    "A body is a set, and so is a program. Every program that a translation or the normal form writes keeps to that, if its input does. As input we also accept a body that repeats a literal, which then counts twice.",
  ],
  [
    "§4.2",
    "The vocabulary τ of the language is declared beforehand, and a database may have no fact for one of its predicates, as in Example 6.19. So τ may list more than the vocabulary of one database, as §4.1 defines it.",
  ],
  [
    "§4.1",
    "The text makes eq equality. In a source program we treat it as an ordinary predicate, as g₁₂ and g₃₂ do; programs with a built-in equality are not covered.",
  ],
  [
    "§4.1",
    "A head or a goal may repeat a variable and has no constant. Every body literal has a variable. A predicate is stored or derived, not both.",
  ],
  [
    "§4.2",
    "Predicates are finished in the order of their dependencies, and condition (ii) looks up the atom of a negative literal.",
  ],
  [
    "Lemma 4.1",
    "A rule that has one of the three forms already is kept. The order of its two literals does not matter.",
  ],
  [
    "§5.2, §5.3",
    "c = A means A = c, and renaming an attribute to itself changes nothing. Renaming onto another attribute of the operand is ill-formed.",
  ],
  ["Definition 6.4", "Error(false) is false, as in the proof of Claim 2. Three disjuncts group from the left."],
  [
    "Definition 6.9",
    "For the reduction as printed, we depart from Definition 6.4 and take the shorter Error(?X = ?Y) of the proof of Claim 2. The corrected reduction keeps to Definition 6.4, whose disjuncts are disjoint. A reduction diverges if reducing a condition calls for reducing that very condition; a count of steps is never the evidence.",
  ],
  [
    "Table 4",
    "The variables of a pattern are those in its scope. The two renamings for AND go to fresh variables, and their ranges are disjoint.",
  ],
  [
    "Tables 4 and 5",
    "As printed, each node gets a predicate of its own. In our corrected translations, nodes with the same rules share one, to keep the program small; where that would repeat a rule or a literal, the second operand goes by way of a copy.",
  ],
  ["Definition 6.15", "Only the subject of a fact's triples is coloured, as in Example 6.16."],
  [
    "§6.2.2, vr",
    "A variable of the body moves out of the way, as in the example before the definition. A join rule keeps both of its literals, even if the renaming makes them equal. The renaming is undefined if it would give one variable two names.",
  ],
  ["§6.2.2, gp", "The shortening for a predicate with one rule is optional, and f₂₁ as printed does not take it."],
  [
    "Definitions 6.20 and 8.6",
    "They define h only where every mapping has the marker's domain. We extend it to other answers by dropping the marker and keeping the rest. The smallest witness against Claim 8 uses this; its entry gives a second one that does not.",
  ],
  [
    "Table 5",
    "The row for a selection between two attributes also serves for an attribute and a constant. With two constants it counts as undefined, not as a wrong answer.",
  ],
  ["§7.2.1", "ψ keeps the multiplicity of each fact, as in Example 7.8."],
  ["§7.2.2", "A chain of renamings moves an attribute aside first if it stands in the way."],
  ["Table 6", "For c₁ = c₂, the equivalent condition is a tautology or a contradiction."],
  ["Definition 8.6", "h₃₁ turns each literal back into the constant that it stands for."],
  ["§8.2.2", "A join of nothing is the unit, and is left out, as in Example 8.11."],
  ["Definition A.1", "subs is claimed only for translations of the algebra, as the text before it says."],
  [
    "Reserved names",
    "f and g cannot agree on a fresh name. So a user's name that looks reserved gets one more underscore, and no name is mapped to a reserved IRI.",
  ],
];
