//@ rule: string.slice.whole-characters
// A numeric subscript gives the lone byte, but a range does not.
var anchor = "⚓"
System.print(anchor[1].bytes.count) //> 1
System.print([anchor[1..1].bytes.count, anchor[1..2].bytes.count, anchor[2..1].bytes.count]) //> [0, 0, 0]
