//@ rule: num.log.binary
System.print(1.log2) //> 0
System.print([0.log2, (-0).log2]) //> [-infinity, -infinity]
System.print((1 / 0).log2) //> infinity
