import type { Block } from "./blocks.js";
import { code, formulas, paragraph, section, subsection } from "./blocks.js";

const SPARQL_TO_DATALOG: readonly Block[] = [
  subsection("sparql-to-datalog", "From SPARQL to Datalog (§6.1)"),
  paragraph`$g_{12}(G)$ has each of these facts once, where $\bot$ is a reserved constant:`,
  formulas`
    \triple(s, p, o) \quad \text{for } (s, p, o) \in G
    \term(t), \eq(t, t), \comp(t, t, t), \comp(t, \bot, t), \comp(\bot, t, t) \quad \text{for each term } t \text{ of } G
    \comp(\bot, \bot, \bot), \unull(\bot)`,
  paragraph`$f_{12}$ normalizes the pattern, reduces its filters, and writes rules. A node $P$ has the head $p(\bar P)$,
    where $\bar P = \inScope(P)$; the heads for its operands are $p_1(\bar P_1)$ and $p_2(\bar P_2)$. For AND,
    $\nu_1$ and $\nu_2$ send each of the shared variables $X_1, \dots, X_k$ to a fresh one of its own, and leave the
    others. This is how we read “the variables of $P$” and “different range” in Table 4.`,
  formulas`
    (x_1, x_2, x_3): \quad p(\bar P) \gets \triple(x_1, x_2, x_3)
    P_1 \AND P_2: \quad p(\bar P) \gets \nu_1(p_1(\bar P_1)), \nu_2(p_2(\bar P_2)),
    \qquad \comp(\nu_1(X_1), \nu_2(X_1), X_1), \dots, \comp(\nu_1(X_k), \nu_2(X_k), X_k)
    P_1 \UNION P_2: \quad p(\bar P) \gets p_1(\bar P_1) \quad \text{and} \quad p(\bar P) \gets p_2(\bar P_2)
    P_1 \EXCEPT P_2: \quad p(\bar P) \gets p_1(\bar P_1), \neg p_2(\bar P_2)
    P_1 \FILTER x_1 = x_2: \quad p(\bar P) \gets p_1(\bar P_1), \eq(x_1, x_2)
    P_1 \FILTER \bound(\vX): \quad p(\bar P) \gets p_1(\bar P_1), \term(X)
    \SELECT W\, P_1: \quad p(W) \gets p_1(\bar P_1), \unull(Y_1), \dots, \unull(Y_n)
    \qquad \text{where } \{Y_1, \dots, Y_n\} = W \setminus \bar P_1`,
  paragraph`$h_{12}$ removes from each substitution the variables that it sends to $\bot$, and keeps its multiplicity.`,
  code("simulations/sparql-to-datalog/printed.ts", "simulations/sparql-to-datalog/repairs.ts"),
];

const DATALOG_TO_SPARQL: readonly Block[] = [
  subsection("datalog-to-sparql", "From Datalog to SPARQL (§6.2)"),
  paragraph`Each constant and predicate has an IRI of its own, written alike, and $\alpha_0, \alpha_1, \dots$ are
    reserved IRIs. $g_{21}(D)$ has $(\NULL, \NULL, \NULL)$, and for each copy of a fact $p(c_1, \dots, c_n)$, with a
    fresh IRI $u$:`,
  formulas`(u, \alpha_0, p), (u, \alpha_1, c_1), \dots, (u, \alpha_n, c_n)`,
  paragraph`$f_{21}$ normalizes the program first. It then works on calls $C = p(T_1, \dots, T_n)$, where each $T_i$ is
    a non-empty list of terms that must all equal place $i$; $\var(C)$ is the variables in them. If no rule has $p$ in
    its head, then with a fresh $\vY$, and one triple pattern for each $i$ and each $t \in T_i$ in order:`,
  formulas`\gp(C) = \SELECT\, \var(C)\, ((\vY, \alpha_0, p) \AND \cdots \AND (\vY, \alpha_i, t) \AND \cdots)`,
  paragraph`Otherwise let $R_1, \dots, R_m$ be the rules for $p$. For a rule with the head $p(Y_1, \dots, Y_n)$, let
    $s(Y)$ list the terms of all $T_i$ with $Y_i = Y$, in order and each once. For a variable $Y$ that is not in the
    head, $s(Y)$ is one variable: $Y$ itself, or a fresh one if $Y$ is in $\var(C)$ or is $s$ of an earlier variable of the rule. For a constant,
    $s(c)$ is just $c$. An atom $L = b(t_1, \dots, t_k)$ becomes the call $s(L) = b(s(t_1), \dots, s(t_k))$.`,
  formulas`
    \gp(C) = T(R_1) \UNION \cdots \UNION T(R_m)
    T(L_0 \gets L_1) = \SELECT\, \var(C)\, \gp(s(L_1))
    T(L_0 \gets L_1, L_2) = \gp(s(L_1)) \AND \gp(s(L_2))
    T(L_0 \gets L_1, \neg L_2) = \gp(s(L_1)) \EXCEPT \gp(s(L_2))
    f_{21}((p(X_1, \dots, X_n), \Pi)) = \gp(p([X_1], \dots, [X_n])) \UNION \VarQuery(\{X_1, \dots, X_n\})`,
  paragraph`$h_{21}$ unmarks the answer, and reads each IRI as its constant.`,
  code("simulations/datalog-to-sparql/printed.ts", "simulations/datalog-to-sparql/repairs.ts"),
];

const MRA_TO_DATALOG: readonly Block[] = [
  subsection("mra-to-datalog", "From the algebra to Datalog (§7.1)"),
  paragraph`For each tuple $t$ of a relation $R$ with the attributes $A_1, \dots, A_n$ in lexicographical order,
    $g_{32}(D)$ has the fact
    $R(t(A_1), \dots, t(A_n))$ with the multiplicity of $t$; if $n = 0$ the fact is $R(\bot)$. It also has $\eq(c, c)$
    once for each constant $c$ in $D$, and $\unull(\bot)$ once.`,
  paragraph`$f_{32}$ reduces the selections and writes rules. A node $E$ has the head $H = q(\widehat{E})$; the heads for
    its operands are $H_1$ and $H_2$.`,
  formulas`
    R: \quad H \gets R(\widehat{R})
    E_1 \bowtie E_2: \quad H \gets H_1, H_2
    E_1 \cup E_2: \quad H \gets H_1 \quad \text{and} \quad H \gets H_2
    E_1 \setminus E_2: \quad H \gets H_1, \neg H_2
    \pi_S(E_1): \quad H \gets H_1
    \rho_{A/B}(E_1): \quad H \gets H_1, \eq(A, B)
    \sigma_{x = y}(E_1): \quad H \gets H_1, \eq(x, y) \quad \text{if } x \text{ or } y \text{ is an attribute}
    \sigma_{c = c}(E_1): \quad H \gets H_1
    \sigma_{c = d}(E_1): \quad H \gets H_1, \neg H_1 \quad \text{for different constants } c \text{ and } d`,
  paragraph`$h_{32}$ reads each substitution as a tuple, and keeps its multiplicity.`,
  code("simulations/mra-to-datalog/printed.ts", "simulations/mra-to-datalog/repairs.ts"),
];

const DATALOG_TO_MRA: readonly Block[] = [
  subsection("datalog-to-mra", "From Datalog to the algebra (§7.2)"),
  paragraph`For each stored predicate $p$ of the vocabulary $\tau$, with or without facts, $g_{23}(D)$ has a relation $p$ with
    the attributes $A_1, \dots, A_n$, which are spelt att_1 and so on. Each fact is a tuple with the same multiplicity.
    The reserved relation $\Eq(A_1, A_2)$, spelt likewise, has $(c, c)$ once for each constant $c$ in $D$.`,
  paragraph`Write $\rho_{B_1/X_1, \dots, B_n/X_n}(E)$ for $\rho_{B_1/X_1}(\cdots \rho_{B_n/X_n}(E) \cdots)$, with two
    provisos. A renaming of an attribute to itself is left out. Working from $n$ down to 1, if $X_i$ is the name of an attribute that has yet to be
    renamed, that attribute first gets a fresh name, from which it is renamed in its turn: so
    $\rho_{X/Y, Y/X}(E) = \rho_{T/Y}(\rho_{Y/X}(\rho_{X/T}(E)))$.`,
  paragraph`$f_{23}$ normalizes the program and gives $\delta_1(L)$ for the goal $L$. First let
    $L = p(X_1, \dots, X_n)$ have distinct variables. If no rule has $p$ in its head, the first line applies; otherwise
    the second, for the rules $r_1, \dots, r_m$ of $p$.`,
  formulas`
    \delta_1(L) = \rho_{A_1/X_1, \dots, A_n/X_n}(p)
    \delta_1(L) = E_1 \cup (E_2 \cup (\cdots \cup E_m))`,
  paragraph`Let $r_i$ have the head $p(Y_1, \dots, Y_n)$, and let $k'$ be the first place at which $Y_k$ stands. Then
    $E_i$ is $\delta_2(r_i)$ under the renaming of $Y_k$ to $X_k$ for all $k$ with $k' = k$, joined with
    $\rho_{A_1/X_{k'}, A_2/X_k}(\Eq)$ for each other $k$ in turn.`,
  formulas`
    \delta_2(L_0 \gets L_1) = \pi_{\var(L_0)}(\delta_1(L_1))
    \delta_2(L_0 \gets L_1, L_2) = \delta_1(L_1) \bowtie \delta_1(L_2)
    \delta_2(L_0 \gets L_1, \neg L_2) = \delta_1(L_1) \setminus \delta_1(L_2)`,
  paragraph`Now let $L = p(t_1, \dots, t_n)$ have a constant or a repeated variable. Let $Z_i = t_i$ where a variable
    stands for the first time. At each other place let $Z_i$ be fresh, and let $\psi$ be the conjunction of $Z_i = t_i$
    over those places. Such a $Z_i$ may be $A_i$ itself, if no variable of $L$ has that name.`,
  formulas`\delta_1(L) = \pi_{\var(L)}(\sigma_\psi(\delta_1(p(Z_1, \dots, Z_n))))`,
  paragraph`$h_{23}$ reads each tuple as a substitution, and keeps its multiplicity.`,
  code("simulations/datalog-to-mra/printed.ts", "simulations/datalog-to-mra/repairs.ts"),
];

const MRA_TO_SPARQL: readonly Block[] = [
  subsection("mra-to-sparql", "From the algebra to SPARQL (§8.1)"),
  paragraph`Each relation and attribute has an IRI of its own, written alike; $b$ is a reserved IRI, and
    $\mathit{lit}(c)$ is the literal for the constant $c$. $g_{31}(D)$ has $(\NULL, \NULL, \NULL)$, and for each copy of
    a tuple $t$ of a relation $R$ with the attributes $A_1, \dots, A_n$, with a fresh IRI $u$:`,
  formulas`(u, b, R), (u, A_1, \mathit{lit}(t(A_1))), \dots, (u, A_n, \mathit{lit}(t(A_n)))`,
  paragraph`In $f_{31}$, $\vY$ is fresh; the attributes are in lexicographical order, and if there are none the first
    triple pattern stands alone; and $\subs_{{?A}/{?B}}(P)$ is $P$ with the two variables exchanged everywhere,
    also under a SELECT and in conditions.`,
  formulas`
    f_{31}(E) = \Upsilon(E) \UNION \VarQuery(\widehat{E})
    \Upsilon(R) = \SELECT\, \widehat{R}\, ((\vY, b, R) \AND ((\vY, A_1, {?A}_1) \AND (\cdots \AND (\vY, A_n, {?A}_n))))
    \Upsilon(E_1 \bowtie E_2) = \Upsilon(E_1) \AND \Upsilon(E_2)
    \Upsilon(E_1 \cup E_2) = \Upsilon(E_1) \UNION \Upsilon(E_2)
    \Upsilon(E_1 \setminus E_2) = \Upsilon(E_1) \EXCEPT \Upsilon(E_2)
    \Upsilon(\pi_S(E_1)) = \SELECT S\, \Upsilon(E_1)
    \Upsilon(\rho_{A/B}(E_1)) = \subs_{{?A}/{?B}}(\Upsilon(E_1))
    \Upsilon(\sigma_\psi(E_1)) = \Upsilon(E_1) \FILTER \varphi`,
  paragraph`Here $\varphi$ is $\psi$ with its connectives kept and each equality replaced, where $c$ and $d$ are
    different constants and $v$ is any variable:`,
  formulas`
    A = B \;\Rightarrow\; {?A} = {?B}
    A = c \text{ and } c = A \;\Rightarrow\; {?A} = \mathit{lit}(c)
    c = c \;\Rightarrow\; \bound({?v}) \lor \neg\bound({?v})
    c = d \;\Rightarrow\; \bound({?v}) \land \neg\bound({?v})`,
  paragraph`$h_{31}$ unmarks the answer, and reads each $\mathit{lit}(c)$ as $c$.`,
  code("simulations/mra-to-sparql/printed.ts", "simulations/rewriting/variable-renaming.ts"),
];

const SPARQL_TO_MRA: readonly Block[] = [
  subsection("sparql-to-mra", "From SPARQL to the algebra (§8.2)"),
  paragraph`$g_{13}(G)$ has three relations, with each tuple once; $\bot$ is a reserved constant.`,
  formulas`
    \Trip(S, P, O) = G
    \Null(N) = \{(\bot)\}
    \Comp(A_1, A_2, A) = \{(\bot, \bot, \bot)\} \cup \{(t, t, t), (t, \bot, t), (\bot, t, t) \mid t \text{ is a term of } G\}`,
  paragraph`For a triple pattern $T$, go through its places $S$, $P$ and $O$ in order. A constant $c$ at the place $Q$
    gives the equality $Q = c$. A variable that last stood at an earlier place $Q'$ gives $Q' = Q$. A new variable $\vX$
    gives the renaming $\rho_{Q/X}$. Then $\Lambda(T)$ selects from $\Trip$ by the conjunction of the equalities, if there
    are any; applies the renamings in order; and projects on the variables. For example:`,
  formulas`\Lambda(\vX, \vY, \vX) = \pi_{X,Y}(\rho_{P/Y}(\rho_{S/X}(\sigma_{S=O}(\Trip))))`,
  paragraph`Let $X_1, \dots, X_k$ be the attributes that $E_1$ and $E_2$ share, and let $\nu_1$ and $\nu_2$ send each to
    a fresh one. If $k = 0$ there is no factor $C_i$.`,
  formulas`
    E_1 * E_2 = \pi_{\widehat{E}_1 \cup \widehat{E}_2}(C_1 \bowtie \cdots \bowtie C_k \bowtie \nu_1(E_1) \bowtie \nu_2(E_2))
    C_i = \rho_{A/X_i}(\rho_{A_1/\nu_1(X_i)}(\rho_{A_2/\nu_2(X_i)}(\Comp)))
    \nu(E) = \rho_{X_1/\nu(X_1)}(\cdots \rho_{X_k/\nu(X_k)}(E) \cdots)`,
  paragraph`$f_{13}$ normalizes the pattern, reduces its filters, and applies $F$. For SELECT,
    $\{Y_1, \dots, Y_n\} = W \setminus \inScope(P_1)$, and if $n = 0$ the join is left out.`,
  formulas`
    F(T) = \Lambda(T)
    F(P_1 \AND P_2) = F(P_1) * F(P_2)
    F(P_1 \UNION P_2) = F(P_1) \cup F(P_2)
    F(P_1 \EXCEPT P_2) = F(P_1) \setminus F(P_2)
    F(\SELECT W\, P_1) = \pi_W(F(P_1) \bowtie (\rho_{N/Y_1}(\Null) \bowtie \cdots \bowtie \rho_{N/Y_n}(\Null)))
    F(P_1 \FILTER \vX = c) = \sigma_{\neg(X = \bot) \land X = c}(F(P_1))
    F(P_1 \FILTER \vX = \vY) = \sigma_{\neg(X = \bot) \land \neg(Y = \bot) \land X = Y}(F(P_1))
    F(P_1 \FILTER \bound(\vX)) = \sigma_{\neg(X = \bot)}(F(P_1))`,
  paragraph`$h_{13}$ removes from each tuple the attributes that hold $\bot$, reads the rest as a mapping, and keeps its
    multiplicity.`,
  code("simulations/sparql-to-mra/printed.ts", "simulations/sparql-to-mra/triple-patterns.ts"),
];

export const TRANSLATIONS: readonly Block[] = [
  section("translations", "The six translations, corrected"),
  ...SPARQL_TO_DATALOG,
  ...DATALOG_TO_SPARQL,
  ...MRA_TO_DATALOG,
  ...DATALOG_TO_MRA,
  ...MRA_TO_SPARQL,
  ...SPARQL_TO_MRA,
];
