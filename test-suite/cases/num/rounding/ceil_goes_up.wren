//@ rule: num.rounding.ceil
System.print([6.1.ceil, 6.9.ceil, 0.1.ceil]) //> [7, 7, 1]
System.print([(-6.1).ceil, (-6.9).ceil]) //> [-6, -6]
System.print([6.ceil, (-6).ceil]) //> [6, -6]
