import type { Block } from "./blocks.js";
import { code, formulas, paragraph, section, subsection } from "./blocks.js";

const NOTATION: readonly Block[] = [
  subsection("notation", "Notation"),
  paragraph`The three languages are those of §3 to §5. A pattern is a triple pattern with a variable, or is built with
    AND, UNION, EXCEPT, FILTER and SELECT. A condition is built from $\vX = c$, $\vX = \vY$ and $\bound(\vX)$ with
    $\land$, $\lor$ and $\neg$. A Datalog query $(L, \Pi)$ is a goal without constants and a set of safe, non-recursive
    rules; a head has no constant, and a body is a set of literals that each have a variable. Where the order of a body matters
    below, any fixed one will do. An expression $E$ of
    the algebra has the attributes $\widehat{E}$, and $\rho_{A/B}$ renames $A$ to $B$. A predicate is derived if
    it heads a rule, and otherwise stored; only stored ones have facts, and the vocabulary $\tau$ lists them, with or
    without facts.`,
  paragraph`UNION and $\cup$ add multiplicities, and joins multiply them. EXCEPT and $\setminus$ keep every copy of a row
    that has no equal on the right, and no copy of any other.`,
  formulas`
    \inScope((s, p, o)) = \text{the variables among } s, p, o
    \inScope(P_1 \AND P_2) = \inScope(P_1 \UNION P_2) = \inScope(P_1) \cup \inScope(P_2)
    \inScope(P_1 \EXCEPT P_2) = \inScope(P_1 \FILTER \varphi) = \inScope(P_1)
    \inScope(\SELECT W\, P_1) = W`,
  paragraph`A simulation $(f, g, h)$ translates a query by $f$, a database by $g$, and the answer back by $h$. The
    subscripts are 1 for SPARQL, 2 for Datalog and 3 for the algebra. The SPARQL variable $\vX$, the Datalog variable $X$
    and the attribute $X$ correspond. A set of them that stands as arguments is in lexicographical order, by code units. A
    chain of one operator groups from the left, unless it is written otherwise. A fresh variable need only be new to its
    rule or its SELECT; any other fresh name is new to the whole query. A translation reserves some names, such as
    the attributes of $\Trip$, the relation $\Eq$, and in $f_{32}$ the predicates $\eq$ and $\unull$ and all that it may
    use as fresh ones. So $f$ and $g$ each append an underscore to any such name that they meet, and to any that
    differs from one only by underscores at the end; $h$ undoes this.`,
];

const SPARQL_NORMAL_FORM: readonly Block[] = [
  subsection("sparql-normal-form", "SPARQL normal form (Lemma 3.3)"),
  paragraph`Let $P^V$ be $P$ if $V \subseteq \inScope(P)$, and $\SELECT\, (\inScope(P) \cup V)\, P$ otherwise. From
    the leaves up, with the operands normalized already, replace as follows. Other nodes stay.`,
  formulas`
    P_1 \FILTER \varphi \;\Rightarrow\; P_1^{\var(\varphi)} \FILTER \varphi
    P_1 \UNION P_2 \;\Rightarrow\; P_1^{\inScope(P_2)} \UNION P_2^{\inScope(P_1)}
    P_1 \EXCEPT P_2 \;\Rightarrow\; P_1^{\inScope(P_2)} \EXCEPT P_2^{\inScope(P_1)}`,
  code("simulations/rewriting/sparql-normal-form.ts"),
];

const FILTER_REDUCTION: readonly Block[] = [
  subsection("filter-reduction", "Reducing filters (Definition 6.9)"),
  paragraph`From the leaves up, replace each $P \FILTER \varphi$ by $K_\varphi(P)$. This keeps the solutions of $P$ on
    which $\varphi$ is true, and $E_\varphi(P)$ keeps those on which it is an error. Each line recurs on parts of the
    condition alone, on their negations or on $\bound$, so the recursion ends.`,
  formulas`
    K_\varphi(P) = P \FILTER \varphi \quad \text{if } \varphi \text{ is atomic}
    K_{\neg\varphi}(P) = (P \EXCEPT K_\varphi(P)) \EXCEPT E_\varphi(P)
    K_{\varphi \land \psi}(P) = K_\psi(K_\varphi(P))
    K_{\varphi \lor \psi}(P) = K_\psi(K_\varphi(P)) \UNION K_{\neg\psi}(K_\varphi(P)) \UNION K_\psi(K_{\neg\varphi}(P))
    \qquad {} \UNION E_\psi(K_\varphi(P)) \UNION K_\psi(E_\varphi(P))`,
  paragraph`With $x$ for $\bound(\vX)$ and $y$ for $\bound(\vY)$:`,
  formulas`
    E_x(P) = P \EXCEPT P
    E_{\vX = c}(P) = K_{\neg x}(P)
    E_{\vX = \vY}(P) = K_y(K_{\neg x}(P)) \UNION K_{\neg y}(K_x(P)) \UNION K_{\neg y}(K_{\neg x}(P))
    E_{\neg\varphi}(P) = E_\varphi(P)
    E_{\varphi \land \psi}(P) = E_\psi(K_\varphi(P)) \UNION K_\psi(E_\varphi(P)) \UNION E_\psi(E_\varphi(P))
    E_{\varphi \lor \psi}(P) = E_\psi(K_{\neg\varphi}(P)) \UNION K_{\neg\psi}(E_\varphi(P)) \UNION E_\psi(E_\varphi(P))`,
  code("simulations/rewriting/filter-reduction-repaired.ts"),
];

const SELECTION_REDUCTION: readonly Block[] = [
  subsection("selection-reduction", "Reducing selections (Lemma 7.3)"),
  paragraph`Apply (7) to (9) until each selection is a single equality.`,
  formulas`
    \sigma_{\psi_1 \land \psi_2}(E) \;\Rightarrow\; \sigma_{\psi_2}(\sigma_{\psi_1}(E))
    \sigma_{\psi_1 \lor \psi_2}(E) \;\Rightarrow\; \sigma_{\psi_1 \land \neg\psi_2}(E) \cup \sigma_{\neg\psi_1 \land \psi_2}(E) \cup \sigma_{\psi_1 \land \psi_2}(E)
    \sigma_{\neg\psi}(E) \;\Rightarrow\; E \setminus \sigma_\psi(E)`,
  code("simulations/rewriting/atomic-selections.ts"),
];

const DATALOG_NORMAL_FORM: readonly Block[] = [
  subsection("datalog-normal-form", "Datalog normal form (Lemma 4.1)"),
  paragraph`A rule stays if it has one of these forms. In the last, the two literals may come in either order,
    and $L_1$ is always the positive one.`,
  formulas`
    \text{projection: } L_0 \gets L_1
    \text{join: } L_0 \gets L_1, L_2 \quad \text{where } \var(L_0) = \var(L_1) \cup \var(L_2)
    \text{negation: } L_0 \gets L_1, \neg L_2 \quad \text{where } \var(L_0) = \var(L_1) = \var(L_2)`,
  paragraph`Any other rule has a head $H$, positive literals $A_1, \dots, A_m$ and negative ones
    $\neg B_1, \dots, \neg B_n$, each in the order of the body. Let $\bar Y_i$ be the variables of $A_1, \dots, A_i$.
    Let $Q_1 = A_1$, and $Q_i = q_i(\bar Y_i)$ for $i > 1$. With fresh predicates $q_i$, $r_j$ and $b_j$, the rule becomes:`,
  formulas`
    Q_i \gets Q_{i-1}, A_i \quad \text{for } 2 \le i \le m
    r_0(\bar Y_m) \gets Q_m
    b_j(\bar Y_m) \gets r_{j-1}(\bar Y_m), B_j \quad \text{for } 1 \le j \le n
    r_j(\bar Y_m) \gets r_{j-1}(\bar Y_m), \neg b_j(\bar Y_m) \quad \text{for } 1 \le j \le n
    H \gets r_n(\bar Y_m)`,
  code("simulations/rewriting/datalog-normal-form.ts"),
];

const WRITING_RULES: readonly Block[] = [
  subsection("writing-rules", "Writing rules"),
  paragraph`The two translations into Datalog visit the nodes of a query in post-order, as the paper does for SPARQL.
    Each node gets a fresh predicate and its rules. The goal is the head for the root.`,
  paragraph`Our code and our proofs add one step, which is no correction: it only keeps the program small. A node whose
    rules are those of an earlier node, apart from the head's predicate and the choice of fresh variables, takes that
    node's predicate and adds no rule. Both operands of a node may then have the same head $L$. If the node's rules would
    so repeat a rule or a literal, its second operand first gets the rule $p'(\var(L)) \gets L$, as if for a node of its
    own, and $p'$ stands for that operand. So every body remains a set.`,
  paragraph`Last, predicates without places get one, except the goal's. Take each rule in which such a predicate $p$
    stands, in the head or in the body. With one fresh variable $U$, write $p(U)$ for each such $p()$, and add
    $\unull(U)$ at the end of the body.`,
  code("syntax/rule-graph.ts"),
];

const MARKER: readonly Block[] = [
  subsection("marker", "The marker"),
  paragraph`A SPARQL answer does not name its columns. So both translations into SPARQL store the triple
    $(\NULL, \NULL, \NULL)$, and add one solution that binds each column to the reserved IRI $\NULL$.`,
  formulas`
    \VarQuery(\{X_1, \dots, X_n\}) = (\NULL, \NULL, \vX_1) \AND \cdots \AND (\NULL, \NULL, \vX_n)
    \VarQuery(\emptyset) = \SELECT \emptyset\, (\NULL, \NULL, \vX)`,
  paragraph`To unmark an answer, let $V$ be the variables that its mappings bind, and remove one copy of the mapping
    that sends all of $V$ to $\NULL$. The rest is an answer with the columns $V$.`,
  code("simulations/marker.ts"),
];

export const SHARED_STEPS: readonly Block[] = [
  section("steps", "Steps that the translations share"),
  ...NOTATION,
  ...SPARQL_NORMAL_FORM,
  ...FILTER_REDUCTION,
  ...SELECTION_REDUCTION,
  ...DATALOG_NORMAL_FORM,
  ...WRITING_RULES,
  ...MARKER,
];
