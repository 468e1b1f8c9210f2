//@ rule: num.sqrt.result
System.print((-16).sqrt.isNan) //> true
System.print((-1e-300).sqrt.isNan) //> true
System.print((-1 / 0).sqrt.isNan) //> true
