//@ rule: range.iterate.descending
for (element in 1..-2) System.print(element)
//> 1
//> 0
//> -1
//> -2
for (element in -1...-3) System.print(element)
//> -1
//> -2
