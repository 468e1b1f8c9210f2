//@ rule: lexical.number.exponent, lexical.number.fraction
System.print(0e5) //> 0
System.print(0.5e1.toString) //> 5
