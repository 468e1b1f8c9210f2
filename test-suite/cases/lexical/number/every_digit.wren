//@ rule: lexical.number.decimal
System.print(0) //> 0
System.print(9) //> 9
System.print(1234567890) //> 1234567890
