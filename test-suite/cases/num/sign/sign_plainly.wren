//@ rule: num.sign.result
System.print((-4).sign) //> -1
System.print(0.sign) //> 0
System.print(9.sign) //> 1
