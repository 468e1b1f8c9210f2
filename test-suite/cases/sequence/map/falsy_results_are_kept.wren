//@ rule: sequence.map.elements
var view = (1..3).map {|n| n == 1 ? null : n == 3 }
System.print(view.toList) //> [null, false, true]
