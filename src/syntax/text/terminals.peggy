// The terminals of Turtle and SPARQL (SPARQL 1.1 Query, §19.8), for both of our grammars. They have no actions that build.

// Each gives its text between the quotes, with the escapes still in it.
LONG_STRING
  = "'''" @$(("''" / "'")? ([^'\\] / ECHAR / UCHAR))* "'''"
  / '"""' @$(('""' / '"')? ([^"\\] / ECHAR / UCHAR))* '"""'
STRING = "'" @$([^'\\\r\n] / ECHAR / UCHAR)* "'" / '"' @$([^"\\\r\n] / ECHAR / UCHAR)* '"'
ECHAR = "\\" [tbnrf\\"']
UCHAR = "\\u" HEX|4| / "\\U00" ("0" HEX / "10") HEX|4|
LANGTAG "a language tag" = "@" @$([a-zA-Z]+ ("-" [a-zA-Z0-9]+)*)

// Gives the name of its datatype.
NUMBER
  = [+-]? ([0-9]+ ("." [0-9]*)? / "." [0-9]+) [eE] [+-]? [0-9]+ { return "double"; }
  / [+-]? [0-9]* "." [0-9]+ { return "decimal"; }
  / [+-]? [0-9]+ { return "integer"; }

PN_PREFIX "a prefix" = PN_CHARS_BASE ("."* PN_CHARS)*
PN_LOCAL = (PN_CHARS_U / [:0-9] / PLX) ("."* (PN_CHARS / ":" / PLX))*
PLX = "%" HEX HEX / "\\" [_~.!$&'()*+,;=/?#@%-]
PN_CHARS_BASE
  = [A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD]
  / [\uD800-\uDB7F] [\uDC00-\uDFFF]
PN_CHARS_U = PN_CHARS_BASE / "_"
PN_CHARS = PN_CHARS_U / [0-9\u00B7\u0300-\u036F\u203F\u2040-]
HEX = [0-9A-Fa-f]
