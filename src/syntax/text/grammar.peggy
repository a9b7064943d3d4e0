// The notations of .pattern, .dl and .ra files. Trees are made, and checked, by options.build (see builder.ts).
// The rules in capitals are in terminals.peggy.
{
  const build = options.build;
  const chain = (first, rest) => rest.reduce((left, extend) => extend(left), first);
}

// ---- .pattern ----

PatternFile = _ (Prefix _)* @Pattern _

Prefix = ("PREFIX"i / "@prefix") _ name:$PN_PREFIX? ":" _ address:IriText (_ ".")? { build.prefix(name, address); }

Pattern = first:PatternOperand rest:(_ @PatternOperator)* { return chain(first, rest); }

PatternOperator
  = kind:("AND"i / "UNION"i / "EXCEPT"i) End _ right:PatternOperand
    { const at = location(); return (left) => build.patternOperator(kind.toLowerCase(), left, right, at); }
  / "FILTER"i End _ condition:Condition
    { const at = location(); return (operand) => build.filter(operand, condition, at); }

PatternOperand
  = "(" _ s:Term _ "," _ p:Term _ "," _ o:Term _ ")" { return build.triple(s, p, o, location()); }
  / "(" _ @Pattern _ ")"
  / "SELECT"i End _ variables:Selected _ ("WHERE"i End _)? operand:PatternOperand
    { return build.selectVariables(variables, operand, location()); }

Selected = "{" _ @(@Variable _ ("," _)?)* "}" / "∅" { return []; } / (@Variable _)+

Condition = first:ConditionAnd rest:(_ Or _ @ConditionAnd)* { return rest.reduce(build.or, first); }
ConditionAnd = first:ConditionNot rest:(_ And _ @ConditionNot)* { return rest.reduce(build.and, first); }
ConditionNot
  = Not _ operand:ConditionNot { return build.not(operand); }
  / "(" _ @Condition _ ")"
  / "bound"i _ "(" _ variable:Variable _ ")" { return build.bound(variable); }
  / left:Term _ same:Comparison _ right:Term { return build.compareTerms(left, right, same); }
  / "false"i End { return build.FALSE; }

Term = Variable / RdfLiteral / address:Iri { return build.iri(address); } / name:Name { return build.bareName(name); }

Iri "an IRI" = IriText / prefix:$PN_PREFIX? ":" local:$("."* LocalChar)* { return build.expand(prefix, local, location()); }
IriText = "<" parts:([^<>"{}|^`\\\x00-\x20] / "\\" @CodePoint)* ">" { return build.address(parts, location()); }
LocalChar = PN_CHARS / PLX / NameChar / [%:]

RdfLiteral "a literal"
  = value:RdfString _ language:LANGTAG { return build.literal(value, { language }); }
  / value:RdfString datatype:(_ "^^" _ @Iri)? { return build.literal(value, datatype ? { datatype } : {}); }
  / type:NUMBER { return build.typed(text(), type); }
  / ("true" / "false") End !(("."* PN_CHARS)* ":") { return build.typed(text(), "boolean"); }
RdfString = body:LONG_STRING { return build.escaped(body, location()); } / Quoted

// ---- .dl ----

DatalogFile = _ @(@Clause _)*

Clause
  = "?-" _ goal:Atom Stop { return { goal }; }
  / head:Atom body:(_ (":-" / "<-" / "←") _ @Literal|1.., _ "," _|)? Stop { return { head, body: body ?? [] }; }

Stop = _ "."
Literal = ("not"i End _ !"(" / ("¬" / "!" / "\\+") _) atom:Atom { return build.negated(atom); } / Atom
Atom = predicate:Identifier _ "(" _ terms:DatalogTerm|.., _ "," _| _ ")" { return build.atom(predicate, terms, location()); }

DatalogTerm "a variable or constant"
  = Variable
  / Value
  / name:Name { return build.datalogName(name, location()); }

// ---- .ra ----

AlgebraFile = _ ((Schema / Definition) _)* @Expression (_ ".")? _

Schema = "relation"i End _ name:Identifier _ "(" _ attributes:Attributes _ ")" Stop { build.declare(name, attributes, location()); }
Definition = "let"i End _ name:Identifier _ "=" _ expression:Expression Stop { build.define(name, expression, location()); }
Attributes = Identifier|.., _ "," _|

Expression = first:Product rest:(_ @Sum)* { return chain(first, rest); }
Sum = kind:(("union"i End / [∪⊎]) { return "union"; } / ("except"i End / [∖\\]) { return "except"; }) _ right:Product
  { const at = location(); return (left) => build.algebraOperator(kind, left, right, at); }
Product = first:Factor rest:(_ @Join)* { return chain(first, rest); }
Join = ("join"i End / "⋈") _ right:Factor { const at = location(); return (left) => build.algebraOperator("join", left, right, at); }

Factor
  = ("select"i / "σ") _ "[" _ formula:Selection _ "]" _ operand:Group { return build.select(formula, operand, location()); }
  / ("project"i / "π") _ "[" _ kept:("∅" { return []; } / Attributes) _ "]" _ operand:Group { return build.project(kept, operand, location()); }
  / ("rename"i / "ρ") _ "[" _ from:Identifier _ "/" _ to:Identifier _ "]" _ operand:Group { return build.rename(from, to, operand, location()); }
  / Group
  / name:Identifier !(_ "[") { return build.relation(name, location()); }

Group = "(" _ @Expression _ ")"

Selection = first:SelectionAnd rest:(_ Or _ @SelectionAnd)* { return rest.reduce(build.or, first); }
SelectionAnd = first:SelectionNot rest:(_ And _ @SelectionNot)* { return rest.reduce(build.and, first); }
SelectionNot
  = Not _ operand:SelectionNot { return build.not(operand); }
  / "(" _ @Selection _ ")"
  / left:(Value / Identifier) _ same:Comparison _ right:(Value / Identifier) { return build.compare(left, right, same); }

// ---- tokens ----

Or = "||" / "∨"
And = "&&" / "∧"
Not = "!" / "¬"
Comparison = "=" { return true; } / ("!=" / "≠") { return false; }

Value "a constant" = value:(Quoted / "⊥" / $("-"? [0-9]+ ("." [0-9]+)? End)) { return build.constant(value); }
Variable "a variable" = "?" @($NameChar+ / Backticked)
Identifier "a name" = Name / Backticked
Name "a name" = $(![0-9] NameChar+)
NameChar = [A-Za-z0-9_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3040-\uD7FF]
End = !NameChar

Backticked = "`" parts:([^`\\\r\n] / Escape)* "`" { return build.text(parts, location()); }
Quoted
  = '"' parts:([^"\\\r\n] / Escape)* '"' { return build.text(parts, location()); }
  / "'" parts:([^'\\\r\n] / Escape / "''" { return "'"; })* "'" { return build.text(parts, location()); }
Escape = "\\" @(CodePoint / letter:[tnrbf] { return JSON.parse(`"\\${letter}"`); } / ["'`\\/])
CodePoint
  = "u" digits:$HEX|4| { return String.fromCharCode(parseInt(digits, 16)); }
  / "U" digits:$("00" ("0" HEX / "10") HEX|4|) { return String.fromCodePoint(parseInt(digits, 16)); }

_ "space" = ([ \t\r\n\u00A0\uFEFF] / [#%] [^\r\n]*)*
