//@ rule: lexical.number.exponent
System.print(1e10 / 1e9) //> 10
System.print(7e002) //> 700
System.print(7e0) //> 7
System.print(7e-0) //> 7
