//@ rule: range.iterate.descending
var seen = []
for (n in 5..2) seen.add(n)
System.print(seen) //> [5, 4, 3, 2]
