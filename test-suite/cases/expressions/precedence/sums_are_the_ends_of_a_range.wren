//@ rule: expressions.precedence.term-over-range
for (element in 1 + 1..2 + 3) System.print(element)
//> 2
//> 3
//> 4
//> 5
for (element in 9 - 1...9 - 4) System.print(element)
//> 8
//> 7
//> 6
for (element in -2..-1) System.print(element)
//> -2
//> -1
