//@ rule: string.split.empty-pieces
var pieces = "".split(",")
System.print(pieces.count) //> 1
System.print(pieces[0] == "") //> true
