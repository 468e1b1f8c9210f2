//@ rule: variables.declare.initializer
var harbor = "Leith"
var berths = 3 + 4 * 2
System.print(harbor) //> Leith
System.print(berths) //> 11
