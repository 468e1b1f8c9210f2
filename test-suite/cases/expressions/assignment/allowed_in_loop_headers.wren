//@ rule: expressions.assignment.positions
var days = null
for (day in days = ["Sat"]) System.print(day) //> Sat
System.print(days) //> [Sat]
var link = [1, [2, null]]
while (link = link[1]) System.print(link[0]) //> 2
