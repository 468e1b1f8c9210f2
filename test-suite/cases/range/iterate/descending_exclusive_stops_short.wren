//@ rule: range.iterate.descending
for (element in 5...2) System.print(element)
//> 5
//> 4
//> 3
for (element in 5...4) System.print(element) //> 5
