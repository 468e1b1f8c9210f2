//@ rule: expressions.logical.or
System.print(false || null) //> null
System.print(null || false) //> false
for (element in null || 1..2) System.print(element)
//> 1
//> 2
