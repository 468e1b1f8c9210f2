//@ rule: expressions.conditional.assignment-in-branch
var port = "left"
var starboard = "right"
System.print(true ? port : starboard = "moved") //> left
System.print([port, starboard]) //> [left, right]
System.print(false ? port : starboard = "moved") //> moved
System.print([port, starboard]) //> [left, moved]
