//@ rule: sequence.skip.elements
System.print((1..7).skip(2).skip(3).toList) //> [6, 7]
