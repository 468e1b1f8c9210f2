//@ rule: control.for.sequence-once
var limit = 3
for (n in 1..limit) limit = limit + 1
System.print(limit) //> 6
