//@ rule: control.if.else
var n = 2
if (n > 5) while (n > 0) n = n - 1 else for (i in 1..n) System.print(i)
//> 1
//> 2
