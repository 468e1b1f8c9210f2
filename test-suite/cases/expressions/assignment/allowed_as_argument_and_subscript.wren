//@ rule: expressions.assignment.positions
var at = 0
var letters = ["a", "b", "c"]
System.print(letters[at = 2]) //> c
System.print(letters.removeAt(at = at - 1)) //> b
System.print(at) //> 1
