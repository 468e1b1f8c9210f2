//@ rule: sequence.take.count
System.print([1, 2].take(-0).toList) //> []
System.print([1, 2].take(4294967297).toList) //> [1, 2]
System.print([1, 2].take(1e300).toList) //> [1, 2]
