//@ rule: lexical.number.exponent
System.print(1e2-1) //> 99
System.print(1e2+1) //> 101
System.print((1e1..2e1).count) //> 11
