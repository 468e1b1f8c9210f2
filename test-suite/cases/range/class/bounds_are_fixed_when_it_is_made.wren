//@ rule: range.class.immutable
var limit = 3
for (n in 1..limit) limit = limit + n
System.print(limit) //> 9
