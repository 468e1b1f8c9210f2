//@ rule: newlines.statement.separator
System.print(1) //> 1


System.print(2) //> 2
