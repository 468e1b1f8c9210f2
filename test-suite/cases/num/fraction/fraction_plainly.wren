//@ rule: num.fraction.result
System.print(2.25.fraction) //> 0.25
System.print(3.fraction) //> 0
