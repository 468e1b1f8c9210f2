//@ rule: sequence.map.elements
var rows = (0..2).map {|n| (0..1).take(n).toList }
System.print(rows.toList) //> [[], [0], [0, 1]]
