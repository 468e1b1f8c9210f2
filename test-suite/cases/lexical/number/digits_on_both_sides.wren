//@ rule: lexical.number.fraction
System.print(0.5) //> 0.5
System.print(12.0625) //> 12.0625
System.print(3.000) //> 3
System.print(1.9 * 10) //> 19
