//@ rule: string.iterator.offsets
var points = "€y".codePoints
System.print([null, 0, 1, 3, -1].map {|at| points.iterate(at) }.toList) //> [0, 3, 3, false, false]
System.print([0, 1, -1].map {|at| points.iteratorValue(at) }.toList) //> [8364, -1, 121]
