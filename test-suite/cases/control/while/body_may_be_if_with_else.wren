//@ rule: control.while.repeats
var a = 84
var b = 36
while (a != b) if (a > b) a = a - b else b = b - a
System.print(a) //> 12
