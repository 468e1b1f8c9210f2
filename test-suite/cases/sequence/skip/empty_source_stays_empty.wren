//@ rule: sequence.skip.elements
System.print([].skip(0).toList) //> []
System.print([].skip(1).toList) //> []
