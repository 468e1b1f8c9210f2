//@ rule: range.iterate.ascending
for (n in 3..5) System.print(n)
//> 3
//> 4
//> 5
