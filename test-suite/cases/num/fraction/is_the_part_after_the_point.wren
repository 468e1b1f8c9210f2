//@ rule: num.fraction.result
System.print(12.75.fraction) //> 0.75
System.print(0.125.fraction) //> 0.125
System.print(8000000000.5.fraction) //> 0.5
