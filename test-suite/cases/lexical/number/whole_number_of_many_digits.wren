//@ rule: lexical.number.decimal
System.print(1000000) //> 1000000
System.print(9876543210) //> 9876543210
