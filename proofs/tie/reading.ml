(* From the text of check/proofs/tied/wire.ts to the extracted types. *)
module M = Model

type item = Word of string | Items of item list

let malformed what = failwith ("not " ^ what)

(* The items up to a closing bracket or the end, and the words after that. *)
let rec items so_far = function
  | [] -> (List.rev so_far, [])
  | ")" :: rest -> (List.rev so_far, rest)
  | "(" :: rest ->
      let inner, rest = items [] rest in
      items (Items inner :: so_far) rest
  | word :: rest -> items (Word word :: so_far) rest

let line text = fst (items [] (String.split_on_char ' ' text))

let characters word =
  let rec from i =
    if i = String.length word then []
    else if word.[i] = '%' then
      Char.chr (int_of_string ("0x" ^ String.sub word (i + 1) 2)) :: from (i + 3)
    else word.[i] :: from (i + 1)
  in
  from 1

let name = function Word word -> characters word | _ -> malformed "a name"
let list element = function Items all -> List.map element all | _ -> malformed "a list"
let names item = M.set_of (list name item)

let term = function
  | Word word when word.[0] = '?' -> M.Var (characters word)
  | item -> M.Const (name item)

let rec condition = function
  | Items [ Word "equal"; a; b ] -> M.Equal (term a, term b)
  | Items [ Word "bound"; x ] -> M.Bound (name x)
  | Items [ Word "false" ] -> M.Never
  | Items [ Word "not"; a ] -> M.Not (condition a)
  | Items [ Word "and"; a; b ] -> M.And (condition a, condition b)
  | Items [ Word "or"; a; b ] -> M.Or (condition a, condition b)
  | _ -> malformed "a condition"

let rec pattern = function
  | Items [ Word "triple"; s; p; o ] -> M.Triple (term s, term p, term o)
  | Items [ Word "and"; a; b ] -> M.AND (pattern a, pattern b)
  | Items [ Word "union"; a; b ] -> M.UNION (pattern a, pattern b)
  | Items [ Word "except"; a; b ] -> M.EXCEPT (pattern a, pattern b)
  | Items [ Word "filter"; a; phi ] -> M.FILTER (pattern a, condition phi)
  | Items [ Word "select"; w; a ] -> M.SELECT (names w, pattern a)
  | _ -> malformed "a pattern"

let node = function
  | Items [ Word "blank"; label ] -> M.Blank (name label)
  | item -> M.Term (term item)

let triple_pattern = function
  | Items [ s; p; o ] -> { M.at_subject = node s; at_predicate = node p; at_object = node o }
  | _ -> malformed "a triple pattern"

let perhaps = function [] -> None | phi :: _ -> Some (condition phi)

let rec standard = function
  | Items (Word "basic" :: triples) -> M.Basic (List.map triple_pattern triples)
  | Items [ Word "and"; a; b ] -> M.Joined (standard a, standard b)
  | Items [ Word "union"; a; b ] -> M.United (standard a, standard b)
  | Items [ Word "filter"; a; phi ] -> M.Filtered (standard a, condition phi)
  | Items [ Word "select"; w; a ] -> M.Projected (names w, standard a)
  | Items (Word "optional" :: a :: b :: phi) -> M.OPTIONAL (standard a, standard b, perhaps phi)
  | Items [ Word "minus"; a; b ] -> M.MINUS (standard a, standard b)
  | _ -> malformed "a pattern of the W3C's core"

let rec template item =
  let combined how a b = M.Combined (how, template a, template b) in
  match item with
  | Items (Word "hole" :: operand :: _) -> M.Hole (name operand)
  | Items [ Word "filter"; a; phi ] -> M.Where (template a, condition phi)
  | Items [ Word "select"; w; a ] -> M.Selecting (names w, template a)
  | Items [ Word "and"; a; b ] -> combined M.ByAND a b
  | Items [ Word "union"; a; b ] -> combined M.ByUNION a b
  | Items [ Word "except"; a; b ] -> combined M.ByEXCEPT a b
  | Items [ Word "minus"; a; b ] -> combined M.ByMINUS a b
  | Items (Word "optional" :: a :: b :: phi) -> combined (M.ByOPTIONAL (perhaps phi)) a b
  | _ -> M.Fixed (standard item)

let operand = function
  | Items [ Word "hole"; r; columns ] -> { M.operand_name = name r; operand_vars = names columns }
  | _ -> malformed "an operand"

(* A row of Table 2, by its SPARQL cell, and its operands. *)
let table_row = function
  | Items [ Word "select"; w; a ] -> (M.ForSELECT (names w), operand a, operand a)
  | Items [ Word "filter"; a; Items [ Word "equal"; x; c ] ] ->
      (M.ForFILTER (name x, name c), operand a, operand a)
  | Items [ Word "and"; a; b ] -> (M.ForAND, operand a, operand b)
  | Items [ Word "union"; a; b ] -> (M.ForUNION, operand a, operand b)
  | Items [ Word "except"; a; b ] -> (M.ForEXCEPT, operand a, operand b)
  | _ -> malformed "a row of Table 2"

let rec formula = function
  | Items [ Word "equal"; a; b ] -> M.Same (term a, term b)
  | Items [ Word "not"; a ] -> M.Negation (formula a)
  | Items [ Word "and"; a; b ] -> M.Conjunction (formula a, formula b)
  | Items [ Word "or"; a; b ] -> M.Disjunction (formula a, formula b)
  | _ -> malformed "a selection formula"

let rec expression = function
  | Items [ Word "relation"; r; a ] -> M.Relation (name r, names a)
  | Items [ Word "select"; psi; e ] -> M.Select (formula psi, expression e)
  | Items [ Word "project"; a; e ] -> M.Project (names a, expression e)
  | Items [ Word "rename"; a; b; e ] -> M.Rename (name a, name b, expression e)
  | Items [ Word "join"; a; b ] -> M.NaturalJoin (expression a, expression b)
  | Items [ Word "union"; a; b ] -> M.Plus (expression a, expression b)
  | Items [ Word "except"; a; b ] -> M.Minus (expression a, expression b)
  | _ -> malformed "an expression"

let atom = function
  | Items (p :: terms) -> { M.symbol = name p; terms = List.map term terms }
  | _ -> malformed "an atom"

let literal = function
  | Items [ Word "+"; a ] -> M.Pos (atom a)
  | Items [ Word "-"; a ] -> M.Neg (atom a)
  | _ -> malformed "a literal"

let rule = function
  | Items (head :: body) -> { M.rule_head = atom head; body = List.map literal body }
  | _ -> malformed "a rule"

let program = function
  | Items (goal :: rules) -> { M.goal = atom goal; rules = List.map rule rules }
  | _ -> malformed "a program"

let pair first second = function Items [ a; b ] -> (first a, second b) | _ -> malformed "a pair"
let number = function Word digits -> int_of_string digits | _ -> malformed "a number"
let rec natural n = if n = 0 then M.O else M.S (natural (n - 1))

let bag element item =
  let copies (x, count) = List.init count (fun _ -> x) in
  List.concat_map copies (list (pair element number) item)

let rec bindings = function x :: c :: rest -> (x, c) :: bindings rest | _ -> []
let rows = bag (list name)
let mappings = bag (fun item -> M.map_of (bindings (list name item)))

let table item =
  let columns, tuples = pair names mappings item in
  { M.columns; tuples }

let extension item =
  let arity, facts = pair number rows item in
  { M.arity = natural arity; facts }

let facts item = M.map_of (list (pair name extension) item)
let relations item = M.map_of (list (pair name table) item)
let operands item = M.map_of (list (pair name mappings) item)
