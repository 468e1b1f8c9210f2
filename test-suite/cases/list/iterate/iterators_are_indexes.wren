//@ rule: list.iterate.iterator-values
var list = ["a", "b", "c"]
for (i in [null, 0, 1, 2]) System.print(list.iterate(i))
//> 0
//> 1
//> 2
//> false
