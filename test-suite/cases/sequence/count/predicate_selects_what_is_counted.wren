//@ rule: sequence.count.predicate
var depths = [3, 12, 7, 20]
System.print(depths.count {|d| d > 10 }) //> 2
System.print(depths.count {|d| d > 0 }) //> 4
System.print(depths.count {|d| d > 20 }) //> 0
System.print([].count {|d| true }) //> 0
