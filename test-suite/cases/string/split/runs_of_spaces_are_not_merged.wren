//@ rule: string.split.empty-pieces
var pieces = "far   off".split(" ")
for (piece in pieces) System.print(piece.count)
//> 3
//> 0
//> 0
//> 3
