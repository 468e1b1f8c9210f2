//@ rule: control.while.condition-each-pass
var n = 0
while (n < 2 || n < 5 && (n % 2 == 0 ? true : n == 3)) n = n + 1
System.print(n) //> 5
