//@ rule: num.abs.result
System.print((-4).abs) //> 4
System.print(4.abs) //> 4
