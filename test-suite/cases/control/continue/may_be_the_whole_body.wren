//@ rule: control.continue.next-pass
var n = 0
while ((n = n + 1) < 5) continue
for (i in 1..3) continue
System.print(n) //> 5
