//@ rule: range.iterate.large
var top = 9007199254740991
for (n in top - 2..top) System.print(top - n)
//> 2
//> 1
//> 0
