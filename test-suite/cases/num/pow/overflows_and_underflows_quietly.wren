//@ rule: num.pow.result
System.print(10.pow(300) / 1e300) //> 1
System.print(10.pow(400) == 1 / 0) //> true
System.print(10.pow(-400)) //> 0
