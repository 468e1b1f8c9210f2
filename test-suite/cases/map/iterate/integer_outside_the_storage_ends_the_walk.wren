//@ rule: map.iterate.iterator-values
var map = {1: 1, 2: 2}
System.print([-1, -2, 1000000, 4294967295].map {|i| map.iterate(i) }.toList) //> [false, false, false, false]
