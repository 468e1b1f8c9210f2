//@ rule: range.class.equality
var two = 2
System.print([(1..2) == (1..two), (1..2) != (1..two)]) //> [true, false]
System.print((0.5...-2) == (1 / two...-two)) //> true
