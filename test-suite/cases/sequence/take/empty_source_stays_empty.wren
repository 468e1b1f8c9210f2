//@ rule: sequence.take.elements
System.print([].take(0).toList) //> []
System.print([].take(2).toList) //> []
