//@ rule: num.pow.result
System.print(2.pow(-3)) //> 0.125
System.print(0.25.pow(-2)) //> 16
System.print(10.pow(-2)) //> 0.01
