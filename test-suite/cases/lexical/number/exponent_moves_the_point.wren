//@ rule: lexical.number.exponent
System.print(3e2) //> 300
System.print(25e-1) //> 2.5
