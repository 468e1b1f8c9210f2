//@ rule: expressions.assignment.value
var ready = true
if (ready = false) System.print("then") else System.print("else") //> else
System.print(ready) //> false
