//@ rule: sequence.skip.count
System.print([1, 2].skip(-0).toList) //> [1, 2]
System.print([1, 2].skip(4294967297).toList) //> []
System.print([1, 2].skip(1e300).toList) //> []
