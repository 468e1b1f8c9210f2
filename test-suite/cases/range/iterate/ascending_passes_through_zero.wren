//@ rule: range.iterate.ascending
for (element in -2..1) System.print(element)
//> -2
//> -1
//> 0
//> 1
for (element in -3...-1) System.print(element)
//> -3
//> -2
for (element in -1...0) System.print(element) //> -1
