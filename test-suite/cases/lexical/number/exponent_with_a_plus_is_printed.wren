//@ rule: lexical.number.exponent-plus
System.print(4e+2) //> 400
