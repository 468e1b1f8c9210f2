//@ rule: list.iterate.iterator-values
var list = ["a", "b", "c"]
for (i in -3..2) System.print(list.iteratorValue(i))
//> a
//> b
//> c
//> a
//> b
//> c
