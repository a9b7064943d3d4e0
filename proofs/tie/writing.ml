(* From the extracted types to the text of check/proofs/tied/wire.ts. *)
module M = Model

let list items = String.concat " " (("(" :: items) @ [ ")" ])

let escaped first characters =
  let text = Buffer.create 16 in
  let add c =
    if c <= ' ' || c = '%' then Printf.bprintf text "%%%02x" (Char.code c)
    else Buffer.add_char text c
  in
  List.iter add (first :: characters);
  Buffer.contents text

let name = escaped '\''
let names set = list (List.map name (M.vector set))
let term = function M.Var x -> escaped '?' x | M.Const c -> name c

let rec condition = function
  | M.Equal (a, b) -> list [ "equal"; term a; term b ]
  | M.Bound x -> list [ "bound"; name x ]
  | M.Never -> list [ "false" ]
  | M.Not a -> list [ "not"; condition a ]
  | M.And (a, b) -> list [ "and"; condition a; condition b ]
  | M.Or (a, b) -> list [ "or"; condition a; condition b ]

(* [operand] writes an operand: in full, or as a number. *)
let pattern_node operand =
  let binary kind a b =
    let left = operand a in
    list [ kind; left; operand b ]
  in
  function
  | M.Triple (s, p, o) -> list [ "triple"; term s; term p; term o ]
  | M.AND (a, b) -> binary "and" a b
  | M.UNION (a, b) -> binary "union" a b
  | M.EXCEPT (a, b) -> binary "except" a b
  | M.FILTER (a, phi) -> list [ "filter"; operand a; condition phi ]
  | M.SELECT (w, a) -> list [ "select"; names w; operand a ]

let rec pattern p = pattern_node pattern p

let node = function M.Term t -> term t | M.Blank label -> list [ "blank"; name label ]
let triple_pattern t = list (List.map node (M.nodes t))

let rec standard = function
  | M.Basic triples -> list ("basic" :: List.map triple_pattern triples)
  | M.Joined (a, b) -> list [ "and"; standard a; standard b ]
  | M.United (a, b) -> list [ "union"; standard a; standard b ]
  | M.Filtered (a, phi) -> list [ "filter"; standard a; condition phi ]
  | M.Projected (w, a) -> list [ "select"; names w; standard a ]
  | M.OPTIONAL (a, b, phi) ->
      list ([ "optional"; standard a; standard b ] @ List.map condition (Option.to_list phi))
  | M.MINUS (a, b) -> list [ "minus"; standard a; standard b ]

let rec formula = function
  | M.Same (a, b) -> list [ "equal"; term a; term b ]
  | M.Negation a -> list [ "not"; formula a ]
  | M.Conjunction (a, b) -> list [ "and"; formula a; formula b ]
  | M.Disjunction (a, b) -> list [ "or"; formula a; formula b ]

let expression_node operand =
  let binary kind a b =
    let left = operand a in
    list [ kind; left; operand b ]
  in
  function
  | M.Relation (r, a) -> list [ "relation"; name r; names a ]
  | M.Select (psi, e) -> list [ "select"; formula psi; operand e ]
  | M.Project (a, e) -> list [ "project"; names a; operand e ]
  | M.Rename (a, b, e) -> list [ "rename"; name a; name b; operand e ]
  | M.NaturalJoin (a, b) -> binary "join" a b
  | M.Plus (a, b) -> binary "union" a b
  | M.Minus (a, b) -> binary "except" a b

let rec expression e = expression_node expression e

(* Values by where they are in memory. One that the collector has moved is merely visited again. *)
module Visited = Hashtbl.Make (struct
  type t = Obj.t

  let equal = ( == )
  let hash value = (Obj.obj value : int) lsr 3
end)

(* Each distinct subtree once, numbered in post-order. A reduction is far too large as a tree. *)
let shared node root =
  Gc.minor ();
  let visited = Visited.create 64 and numbers = Hashtbl.create 64 and nodes = ref [] in
  let number_of text =
    if not (Hashtbl.mem numbers text) then (
      Hashtbl.add numbers text (string_of_int (Hashtbl.length numbers));
      nodes := text :: !nodes);
    Hashtbl.find numbers text
  in
  let rec visit tree =
    match Visited.find_opt visited (Obj.repr tree) with
    | Some number -> number
    | None ->
        let number = number_of (node visit tree) in
        Visited.add visited (Obj.repr tree) number;
        number
  in
  ignore (visit root);
  list (List.rev !nodes)

let atom { M.symbol; terms } = list (name symbol :: List.map term terms)
let literal = function M.Pos a -> list [ "+"; atom a ] | M.Neg a -> list [ "-"; atom a ]
let rule { M.rule_head; body } = list (atom rule_head :: List.map literal body)
let program { M.goal; rules } = list (atom goal :: List.map rule rules)
let sorted items = list (List.sort compare items)

(* Each distinct element with its count. *)
let bag element copies =
  let counts = Hashtbl.create 16 in
  let count x =
    let text = element x in
    Hashtbl.replace counts text (1 + Option.value (Hashtbl.find_opt counts text) ~default:0)
  in
  List.iter count copies;
  sorted (Hashtbl.fold (fun text n all -> list [ text; string_of_int n ] :: all) counts [])

let rows = bag (fun row -> list (List.map name row))
let mapping m = list (List.concat_map (fun (x, c) -> [ name x; name c ]) (M.entries m))
let mappings = bag mapping
let table { M.columns; tuples } = list [ names columns; mappings tuples ]
let rec integer = function M.O -> 0 | M.S n -> 1 + integer n
let extension { M.arity; facts } = list [ string_of_int (integer arity); rows facts ]

let each entry database =
  sorted (List.map (fun (r, x) -> list [ name r; entry x ]) (M.entries database))

let facts = each extension
let relations = each table
