//@ rule: sequence.where.elements
var tides = [1, 8, 9, 2, 3, 7, 0]
System.print(tides.where {|n| n > 5 }.toList) //> [8, 9, 7]
System.print(tides.where {|n| n < 5 }.toList) //> [1, 2, 3, 0]
