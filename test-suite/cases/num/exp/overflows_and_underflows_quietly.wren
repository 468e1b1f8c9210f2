//@ rule: num.exp.result
System.print([709.exp.isInfinity, 710.exp.isInfinity]) //> [false, true]
System.print((-700).exp > 0) //> true
System.print((-800).exp) //> 0
