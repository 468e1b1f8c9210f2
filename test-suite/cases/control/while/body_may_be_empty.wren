//@ rule: control.while.repeats
var n = 0
while ((n = n + 1) < 4) {}
System.print(n) //> 4
