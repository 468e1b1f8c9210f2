//@ rule: lexical.number.exponent
System.print(0e5) //> 0
System.print(0.5e1.toString) //> 5
