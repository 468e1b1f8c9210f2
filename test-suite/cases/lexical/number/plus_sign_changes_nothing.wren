//@ rule: lexical.number.exponent-plus
System.print(4e+2) //> 400
System.print(1.5e+01) //> 15
System.print(4e+2+2) //> 402
