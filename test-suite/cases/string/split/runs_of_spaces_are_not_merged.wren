//@ rule: string.split.empty-pieces
var pieces = "far   off".split(" ")
System.print(pieces.map {|piece| piece.count }.toList) //> [3, 0, 0, 3]
