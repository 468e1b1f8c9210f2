//@ rule: lexical.number.touching-word
System.print(7is Num) //> true
System.print(0xfis String) //> false
