//@ rule: list.slice.inclusive
var list = ["a", "b", "c"]
for (i in 0..2) System.print(list[i..i])
//> [a]
//> [b]
//> [c]
