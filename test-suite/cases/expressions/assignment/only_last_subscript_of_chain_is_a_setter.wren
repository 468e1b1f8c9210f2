//@ rule: expressions.assignment.call-target
var rooms = {"hall": [[0, 0], [0, 0]]}
rooms["hall"][1][0] = 7
System.print(rooms["hall"]) //> [[0, 0], [7, 0]]
