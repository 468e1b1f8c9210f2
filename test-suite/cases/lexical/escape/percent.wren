//@ rule: lexical.escape.delimiters
System.print("50\%") //> 50%
System.print("\%(not code)") //> %(not code)
System.print("%(50)\%") //> 50%
