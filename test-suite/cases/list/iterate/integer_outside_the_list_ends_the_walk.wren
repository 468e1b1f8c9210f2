//@ rule: list.iterate.iterator-values
var list = ["a", "b", "c"]
for (i in [-1, -2, 3, 4294967296, 1 / 0]) System.print(list.iterate(i))
//> false
//> false
//> false
//> false
//> false
