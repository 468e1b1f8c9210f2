//@ rule: newlines.grouping.inner
var n = 0
while (n < 5 &&
    n != 2) n = n + 1
if (n == 9 ||
    n == 2) System.print(n) //> 2
