//@ rule: num.log.natural, num.accuracy.special-values
System.print(1.log) //> 0
System.print([0.log, (-0).log]) //> [-infinity, -infinity]
System.print((1 / 0).log) //> infinity
