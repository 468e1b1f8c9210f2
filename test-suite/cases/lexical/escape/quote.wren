//@ rule: lexical.escape.delimiters
System.print("the \"Petrel\"") //> the "Petrel"
System.print("\"\"\"".count) //> 3
