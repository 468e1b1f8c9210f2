//@ rule: control.for.variable-scope
var i = "untouched"
for (i in 1..2) System.write(i)
System.print(i) //> 12untouched
