//@ rule: num.rounding.ceil
var barely = 3.0000000000000004
System.print([barely, barely.ceil]) //> [3, 4]
System.print(1e-300.ceil) //> 1
