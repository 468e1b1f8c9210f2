//@ rule: expressions.associativity.logical
var tries = 0
System.print(null || false || (tries = tries + 1) || (tries = 100)) //> 1
System.print(tries) //> 1
System.print(false || null || false || null) //> null
