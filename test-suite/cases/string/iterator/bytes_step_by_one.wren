//@ rule: string.iterator.byte-offsets
var bytes = "€".bytes
System.print([null, 0, 1, 2].map {|at| bytes.iterate(at) }.toList) //> [0, 1, 2, false]
System.print([bytes.iteratorValue(1), bytes.iteratorValue(-1)]) //> [130, 172]
