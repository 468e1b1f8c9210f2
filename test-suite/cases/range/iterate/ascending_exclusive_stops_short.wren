//@ rule: range.iterate.ascending
for (element in 3...6) System.print(element)
//> 3
//> 4
//> 5
for (element in 3...4) System.print(element) //> 3
