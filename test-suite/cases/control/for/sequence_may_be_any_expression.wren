//@ rule: control.for.sequence-once
var chosen = null
for (n in chosen = null || false ? [1] : [2] + [3]) System.write(n)
System.print(chosen) //> 23[2, 3]
