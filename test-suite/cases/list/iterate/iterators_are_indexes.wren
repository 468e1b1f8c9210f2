//@ rule: list.iterate.iterator-values
var list = ["a", "b", "c"]
System.print([null, 0, 1, 2].map {|i| list.iterate(i) }.toList) //> [0, 1, 2, false]
