//@ rule: map.iterate.iterator-values
var map = {}
System.print([null, 0, 0.5, "x"].map {|i| map.iterate(i) }.toList) //> [false, false, false, false]
