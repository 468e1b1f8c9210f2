//@ rule: control.for.variable-redeclare
for (n in 1..2) {
  var n = n * 100
  System.print(n)
}
//> 100
//> 200
