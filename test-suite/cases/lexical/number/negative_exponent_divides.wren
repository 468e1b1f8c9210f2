//@ rule: lexical.number.exponent
var small = [5e-1, 25e-2, 12.5e-1]
System.print(small) //> [0.5, 0.25, 1.25]
