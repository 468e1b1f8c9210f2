//@ rule: string.split.empty-pieces
var pieces = "/top".split("/")
System.print(pieces.count) //> 2
System.print([pieces[0] == "", pieces[1]]) //> [true, top]
