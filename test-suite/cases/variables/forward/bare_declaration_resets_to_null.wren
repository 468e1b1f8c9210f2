//@ rule: variables.forward.assignment
Fn.new { Spare = 5 }.call()
System.print(Spare) //> 5
var Spare
System.print(Spare) //> null
