//@ rule: num.log.binary, num.accuracy.special-values
System.print(1.log2) //> 0
System.print([0.log2, (-0).log2]) //> [-infinity, -infinity]
System.print((1 / 0).log2) //> infinity
