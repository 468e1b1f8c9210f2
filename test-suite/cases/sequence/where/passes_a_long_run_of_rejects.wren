//@ rule: sequence.where.elements
var rare = (1..20000).where {|n| n % 10000 == 0 }
System.print(rare.toList) //> [10000, 20000]
