"""The kinds by which expressions are asked for, and the state of a Root that holds each."""

INT, FLOAT, NUMBER, BOOL, ANY = "int", "float", "number", "bool", "any"
THING, ARRAY, LIST, BLOCK = "thing", "array", "list", "block"

SLOTS = {INT: "count", FLOAT: "weight", NUMBER: "amount", ANY: "item", THING: "next", BLOCK: "job"}
