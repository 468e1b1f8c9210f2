//@ rule: sequence.take.elements
System.print((1..9).take(4).take(2).toList) //> [1, 2]
System.print((1..9).take(2).take(4).toList) //> [1, 2]
