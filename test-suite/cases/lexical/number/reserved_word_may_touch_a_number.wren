//@ rule: lexical.number.no-other-forms
System.print(7is Num) //> true
System.print(0xfis String) //> false
