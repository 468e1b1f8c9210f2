//@ rule: lexical.interpolation.parentheses
var total = "%(1 /* ) " ( ( */ + 2) items"
System.print(total) //> 3 items
