//@ rule: sequence.view.live
var limit = 1
var small = (1..4).where {|n| n <= limit }
System.print(small.toList) //> [1]
limit = 3
System.print(small.toList) //> [1, 2, 3]
