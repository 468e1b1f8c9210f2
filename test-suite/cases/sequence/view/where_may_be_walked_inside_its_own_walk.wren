//@ rule: sequence.view.independent-walks
var even = (1..6).where {|n| n % 2 == 0 }
System.print(even.map {|a| even.count {|b| b < a } }.toList) //> [0, 1, 2]
